/** A number as every layout sees it: ±0.`digits` × 10^`point`. */
export interface Digits {
  readonly negative: boolean;
  /** No leading zero, so empty for zero. Trailing zeros may be there. */
  readonly digits: string;
  /** How many digits stand before the decimal point: 3 for 123.4, -1 for 0.01. */
  readonly point: number;
  /** Whether the minus sign outlives rounding to zero, as a float's does. */
  readonly signedZero: boolean;
}

const ZERO = 48;
const FIVE = 53;
const NINE = 57;

export function makeDigits(negative: boolean, digits: string, point: number, signedZero: boolean): Digits {
  return digits === ""
    ? { negative: negative && signedZero, digits, point: 0, signedZero }
    : { negative, digits, point, signedZero };
}

/** The digits of `coefficient` × 10^-`scale`. */
export function scaledDigits(
  negative: boolean,
  coefficient: number | bigint,
  scale: number,
  signedZero: boolean,
): Digits {
  // Past 31 bits V8 prints a number as it would a fraction, in twice the time of a bigint.
  const digits = coefficient ? `${coefficient < 2 ** 31 ? coefficient : BigInt(coefficient)}` : "";
  return makeDigits(negative, digits, digits.length - scale, signedZero);
}

/** Keeps the first `count` digits, with ties away from zero. */
export function roundDigits(number: Digits, count: number): Digits {
  if (count >= number.digits.length) return number;
  return count >= 0 && number.digits.charCodeAt(count) >= FIVE ? roundUp(number, count) : cut(number, count);
}

/** Keeps the first `count` digits, with ties to the even one. */
export function roundDigitsToEven(number: Digits, count: number): Digits {
  const { digits } = number;
  const isTie = digits.charCodeAt(count) === FIVE && withoutTrailingZeros(digits).length === count + 1;
  const isEven = count === 0 || digits.charCodeAt(count - 1) % 2 === 0;
  return isTie && isEven ? cut(number, count) : roundDigits(number, count);
}

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (end > 0 && digits.charCodeAt(end - 1) === ZERO) end--;
  return end === digits.length ? digits : digits.slice(0, end);
}

/** None for a count below one. With `+` this is several times as quick as `padStart`. */
export function zeros(count: number): string {
  return count <= 0 ? "" : count <= 12 ? "000000000000".slice(0, count) : "0".repeat(count);
}

/** The number that some ASCII digits make, which is exact for up to 15. */
export function numberIn(digits: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) value = 10 * value + (digits.charCodeAt(index) - ZERO);
  return value;
}

/** The digits before the point: `1200` for 1.2e3, and nothing for 0.5. */
export function wholePart({ digits, point }: Digits): string {
  if (point <= 0) return "";
  return point <= digits.length ? digits.slice(0, point) : digits + zeros(point - digits.length);
}

/** The digits after the point: `05` for 1.05. */
export function fractionPart({ digits, point }: Digits): string {
  return point >= 0 ? digits.slice(point) : zeros(-point) + digits;
}

function cut({ negative, digits, point, signedZero }: Digits, count: number): Digits {
  return makeDigits(negative, count > 0 ? digits.slice(0, count) : "", point, signedZero);
}

function roundUp({ negative, digits, point, signedZero }: Digits, count: number): Digits {
  let last = count - 1;
  while (last >= 0 && digits.charCodeAt(last) === NINE) last--;
  if (last < 0) return makeDigits(negative, "1", point + 1, signedZero);
  return makeDigits(
    negative,
    digits.slice(0, last) + String.fromCharCode(digits.charCodeAt(last) + 1),
    point,
    signedZero,
  );
}
