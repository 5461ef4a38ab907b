import { isWhiteAt } from "../../white-space.ts";

// .NET compares a name with as many characters of the text, by the culture's collation and without regard to case.

const DOTLESS_I_LANGUAGES = /^(tr|az)\b/;

/** A text of the same length, which is equal for texts that the collation takes for equal. */
export function fold(text: string, cultureName: string): string {
  const plain = DOTLESS_I_LANGUAGES.test(cultureName) ? text.replaceAll("I", "ı").replaceAll("İ", "i") : text;
  return /^[\0-\x7f]*$/.test(plain) ? plain.toLowerCase() : plain.replace(/[A-Z\x80-\uffff]/g, foldUnit);
}

function foldUnit(unit: string): string {
  if (/[\xa0\u2000-\u200a\u202f\u205f]/.test(unit)) return " ";
  const lower = unit.toLowerCase();
  return lower === "ς" ? "σ" : lower.length === 1 ? lower : unit;
}

/** Where a name of several words ends, if the text has them with any white space between; else -1. Both are folded. */
export function endOfWords(text: string, start: number, name: string): number {
  if (text.startsWith(name, start)) return start + name.length;
  if (!name.includes(" ")) return -1;
  let index = start;
  for (const [position, word] of name.split(" ").entries()) {
    if (position > 0 && word !== "") {
      if (!isWhiteAt(text, index)) return -1;
      while (isWhiteAt(text, index)) index++;
    }
    if (!text.startsWith(word, index)) return -1;
    index += word.length;
  }
  return index;
}

export function isLetterAt(text: string, index: number): boolean {
  const unit = index < text.length ? text.charCodeAt(index) : 0;
  return unit < 128 ? (unit | 32) >= 97 && (unit | 32) <= 122 : /\p{L}/u.test(text.charAt(index));
}
