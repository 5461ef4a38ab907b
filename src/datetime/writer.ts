// A date is many short pieces, and joining strings costs more than all else in it. So its characters are gathered here
// and become a string at once. Between `begin` and `finish` nothing may call a user's code, which might format too.

const CAPACITY = 36;
const STOP = 46;

const units = /* @__PURE__ */ new Uint16Array(CAPACITY);
let length = 0;
/** What came before the units, in a long text. */
let earlier: string[] = [];

export function begin(): void {
  length = 0;
  if (earlier.length > 0) earlier = [];
}

export function finish(): string {
  if (earlier.length === 0) return gathered();
  let text = "";
  for (const piece of earlier) text += piece;
  earlier = [];
  return text + gathered();
}

export function putUnit(unit: number): void {
  if (length === CAPACITY) makeRoom();
  units[length++] = unit;
}

export function putText(text: string): void {
  const start = length;
  if (start + text.length > CAPACITY) {
    for (let index = 0; index < text.length; index++) putUnit(text.charCodeAt(index));
    return;
  }
  for (let index = 0; index < text.length; index++) units[start + index] = text.charCodeAt(index);
  length = start + text.length;
}

/** For a value below 100. */
export function putTwoDigits(value: number): void {
  if (length > CAPACITY - 2) makeRoom();
  const tens = (value / 10) | 0;
  units[length] = 48 + tens;
  units[length + 1] = 48 + value - 10 * tens;
  length += 2;
}

/** With zeros in front, up to `width`. */
export function putNumber(value: number, width: number): void {
  if (value < 100 && width === 2) putTwoDigits(value);
  else {
    let count = 1;
    for (let limit = 10; value >= limit; limit *= 10) count++;
    for (let missing = width - count; missing > 0; missing--) putUnit(48);
    putDigits(value, count);
  }
}

/** The first digits of a second's seven. */
export function putFraction(tickOfSecond: number, count: number): void {
  putDigits(tickOfSecond, 7);
  length -= 7 - count;
}

/** The same without zeros at the end. False if that leaves none. */
export function putShortFraction(tickOfSecond: number, count: number): boolean {
  putFraction(tickOfSecond, count);
  const start = length - count;
  while (length > start && units[length - 1] === 48) length--;
  return length > start;
}

/** `+2`, `+02` or `+02:00`, by the count of `z`. */
export function putOffset(minutes: number, count: number): void {
  const magnitude = Math.abs(minutes);
  putUnit(minutes < 0 ? 45 : 43);
  putNumber((magnitude / 60) | 0, Math.min(count, 2));
  if (count <= 2) return;
  putUnit(58);
  putTwoDigits(magnitude % 60);
}

export function dropTrailingStop(): void {
  while (length === 0 && earlier.length > 0) putText(earlier.pop() as string);
  if (length > 0 && units[length - 1] === STOP) length--;
}

function putDigits(value: number, count: number): void {
  if (length > CAPACITY - count) makeRoom();
  const start = length;
  let rest = value | 0;
  for (let index = start + count - 1; index >= start; index--) {
    const higher = (rest / 10) | 0;
    units[index] = 48 + rest - 10 * higher;
    rest = higher;
  }
  length = start + count;
}

function makeRoom(): void {
  earlier.push(gathered());
  length = 0;
}

/** A call with a fixed count of arguments takes half the time of one that spreads an array. */
// biome-ignore format: twelve to a row
function gathered(): string {
  if (length <= 12) return String.fromCharCode(
    at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7), at(8), at(9), at(10), at(11),
  ).slice(0, length);
  if (length <= 24) return String.fromCharCode(
    at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7), at(8), at(9), at(10), at(11),
    at(12), at(13), at(14), at(15), at(16), at(17), at(18), at(19), at(20), at(21), at(22), at(23),
  ).slice(0, length);
  return String.fromCharCode(
    at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7), at(8), at(9), at(10), at(11),
    at(12), at(13), at(14), at(15), at(16), at(17), at(18), at(19), at(20), at(21), at(22), at(23),
    at(24), at(25), at(26), at(27), at(28), at(29), at(30), at(31), at(32), at(33), at(34), at(35),
  ).slice(0, length);
}

function at(index: number): number {
  return units[index] as number;
}
