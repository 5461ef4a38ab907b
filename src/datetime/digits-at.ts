/** Negative unless both are digits. */
export function twoDigitsAt(text: string, start: number): number {
  return 10 * digitAt(text, start) + digitAt(text, start + 1);
}

/** So far below zero for anything else that no digit beside it makes up for that. */
export function digitAt(text: string, index: number): number {
  const digit = index < text.length ? text.charCodeAt(index) - 48 : -1;
  return digit >= 0 && digit <= 9 ? digit : -100_000;
}
