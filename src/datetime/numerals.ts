const TWO_DIGITS = /* @__PURE__ */ Array.from({ length: 100 }, (_, value) => `${value}`.padStart(2, "0"));

export function pad(value: number, width: number): string {
  if (value < 100 && (width === 2 || (width === 1 && value > 9))) return TWO_DIGITS[value] as string;
  const text = `${value}`;
  return text.length < width ? text.padStart(width, "0") : text;
}

/** The first digits of a second's seven. */
export function fraction(tickOfSecond: number, count: number): string {
  const digit = (unit: number) => 48 + (((tickOfSecond / unit) | 0) % 10);
  const digits = String.fromCharCode(digit(1e6), digit(1e5), digit(1e4), digit(1000), digit(100), digit(10), digit(1));
  return count === 7 ? digits : digits.slice(0, count);
}

/** The same without zeros at the end. */
export function shortFraction(tickOfSecond: number, count: number): string {
  const digits = fraction(tickOfSecond, 7);
  let end = count;
  while (end > 0 && digits.charCodeAt(end - 1) === 48) end--;
  return digits.slice(0, end);
}

/** `+2`, `+02` or `+02:00`, by the count of `z`. */
export function offsetText(minutes: number, count: number): string {
  const hours = (minutes < 0 ? "-" : "+") + pad((Math.abs(minutes) / 60) | 0, Math.min(count, 2));
  return count <= 2 ? hours : `${hours}:${pad(Math.abs(minutes) % 60, 2)}`;
}
