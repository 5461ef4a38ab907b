// What char.IsWhiteSpace accepts, which is not quite JavaScript's \s.
const RARE_WHITE = /[\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

export function isWhiteAt(text: string, index: number): boolean {
  const unit = index >= 0 && index < text.length ? text.charCodeAt(index) : 0;
  return unit < 0x85 ? unit === 32 || (unit >= 9 && unit <= 13) : RARE_WHITE.test(text.charAt(index));
}

export function trimStart(text: string): string {
  let start = 0;
  while (isWhiteAt(text, start)) start++;
  return text.slice(start);
}

export function trimEnd(text: string): string {
  let end = text.length;
  while (isWhiteAt(text, end - 1)) end--;
  return text.slice(0, end);
}

export function trim(text: string): string {
  return trimEnd(trimStart(text));
}
