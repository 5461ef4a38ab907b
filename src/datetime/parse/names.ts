import { memoize } from "../../memoize.ts";
import { isWhiteAt } from "../../white-space.ts";

/**
 * .NET compares a name with as many characters of the text, by ICU's collation for the culture and without regard to
 * case. This is as much of that as names and their misspellings can meet.
 */
export interface Collation {
  /** A text of the same length, which is equal for texts that differ only in case or in the width of a space. */
  fold(text: string): string;
  /** Whether the name is at that place. Both are folded. */
  matches(text: string, start: number, name: string): boolean;
  nameOf(spelled: string): Name;
}

export interface Name {
  /** Folded. */
  readonly text: string;
  /** Whether it is one word, which only the very same characters match. */
  readonly isPlain: boolean;
}

export const collationOf: (cultureName: string) => Collation = /* @__PURE__ */ memoize((cultureName) => {
  const hasDotlessI = /^(tr|az)\b/.test(cultureName);
  const heedsCase = /^(cu\b|en-US-POSIX)/.test(cultureName);
  const ignorable = ignorableIn(cultureName);
  const essenceOf = (text: string) =>
    text.replace(THAI_VOWEL_FIRST, "$2$1").replace(ignorable, "").replace(OWN_DIGIT, plainDigit).normalize("NFD");
  const isLoose = memoize(
    (name) => name.search(ignorable) >= 0 || name.search(OWN_DIGIT) >= 0 || /\p{M}\p{M}|[เ-ไເ-ໄ]/u.test(name),
  );
  const collation: Collation = {
    fold(text) {
      const plain = hasDotlessI ? text.replaceAll("I", "ı").replaceAll("İ", "i") : text;
      // In Latin-1 each capital has one small letter, and only one space is not the plain one.
      if (!heedsCase && !/[\xa0\u0100-\uffff]/.test(plain)) return plain.toLowerCase();
      const spaced = plain.replace(/[\xa0\u2000-\u200a\u202f\u205f]/g, " ");
      return heedsCase ? spaced : spaced.replace(CAPITALS, lowerCase);
    },
    matches(text, start, name) {
      if (text.startsWith(name, start)) return true;
      const there = text.slice(start, start + name.length);
      const mayMatch = there.length === name.length && (isLoose(name) || there.search(OWN_DIGIT) >= 0);
      return mayMatch && essenceOf(there) === essenceOf(name);
    },
    nameOf: memoize((spelled) => {
      const text = collation.fold(spelled);
      return { text, isPlain: !isLoose(text) && !/[ \d]/.test(text) };
    }),
  };
  return collation;
});

/** Thai passes over punctuation too. In Afghanistan the joiners count, and in Malayalam one that makes a letter. */
function ignorableIn(cultureName: string): RegExp {
  if (/^th\b/.test(cultureName)) return /[\0\p{Cf}\p{P}\s]/gu;
  if (/^ml\b/.test(cultureName)) return /\0|(?!(?<=[കണനരലള]\u0d4d)\u200d)\p{Cf}/gu;
  return /^(ps|fa-AF)\b/.test(cultureName) ? /\0|(?!\u200c|\u200d)\p{Cf}/gu : /[\0\p{Cf}]/gu;
}

/** A digit of another script, or one that is raised, lowered or circled, is equal to the plain one of its value. */
const OWN_DIGIT = /(?![0-9０-９])\p{Nd}|[¹²³⁰⁴-⁹₀-₉⓪①-⑨]/gu;

function plainDigit(digit: string): string {
  if (!/\p{Nd}/u.test(digit)) return digit.normalize("NFKC");
  const point = digit.codePointAt(0) ?? 0;
  let below = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(point - below - 1))) below++;
  return `${below % 10}`;
}

/** These vowels of Thai and Lao are written before their consonant, and sorted after it. */
const THAI_VOWEL_FIRST = /([เ-ไເ-ໄ])([ก-ฮກ-ຮ])/g;

/** In Adlam, a capital that is lengthened or doubled sorts apart from the small letter. */
const CAPITALS = /[\p{Lu}\p{Lt}ς](?![\u{1e944}-\u{1e946}])/gu;

function lowerCase(letter: string): string {
  const lower = letter === "ς" ? "σ" : letter.toLowerCase();
  return lower.length === letter.length ? lower : letter;
}

/** Where a name of several words ends, if the text has them with any white space between; else -1. Both are folded. */
export function endOfWords(text: string, start: number, { text: name, isPlain }: Name, collation: Collation): number {
  if (isPlain) return isAt(text, start, name) ? start + name.length : -1;
  if (collation.matches(text, start, name)) return start + name.length;
  if (!name.includes(" ")) return -1;
  let index = start;
  for (const [position, word] of name.split(" ").entries()) {
    if (position > 0 && word !== "") {
      if (!isWhiteAt(text, index)) return -1;
      while (isWhiteAt(text, index)) index++;
    }
    if (!collation.matches(text, index, word)) return -1;
    index += word.length;
  }
  return index;
}

/** `startsWith`, which is slow to say no. */
export function isAt(text: string, start: number, word: string): boolean {
  if (start + word.length > text.length) return word === "";
  for (let index = 0; index < word.length; index++)
    if (text.charCodeAt(start + index) !== word.charCodeAt(index)) return false;
  return true;
}

export function isLetterAt(text: string, index: number): boolean {
  const unit = index < text.length ? text.charCodeAt(index) : 0;
  return unit < 128 ? (unit | 32) >= 97 && (unit | 32) <= 122 : /\p{L}/u.test(text.charAt(index));
}
