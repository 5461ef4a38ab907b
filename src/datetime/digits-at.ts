// Digits at known places of a text. Each answer is negative unless all are there.

export function digitAt(text: string, index: number): number {
  const digit = index < text.length ? text.charCodeAt(index) - 48 : -1;
  return digit > 9 ? -1 : digit;
}

/** Both places must be in the text. */
export function twoDigitsAt(text: string, start: number): number {
  const tens = text.charCodeAt(start) - 48;
  const ones = text.charCodeAt(start + 1) - 48;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? -1 : 10 * tens + ones;
}

/** Up to nine places, which must be in the text. */
export function numberAt(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >>> 0 > 9) return -1;
    value = (10 * value + digit) | 0;
  }
  return value;
}
