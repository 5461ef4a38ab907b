/** What a reader cannot see, or cannot tell from a plain space: controls, format marks, other spaces, lone surrogates. */
export const INVISIBLE: RegExp = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Noncharacter_Code_Point}]/gu;

/** Safe for a terminal, since no escape sequence or line break is left in it. */
export function visible(text: string): string {
  return text.replace(INVISIBLE, (character) => character.replace(/[\s\S]/g, (unit) => `\\u${hexOf(unit)}`));
}

/** A string literal that means the same in JSON, YAML, C# and TypeScript, with nothing invisible in it. */
export function quoteVisibly(text: string): string {
  return visible(JSON.stringify(text));
}

export function quoteShort(text: string, maxLength = 80): string {
  return quoteVisibly(shorten(text, maxLength));
}

export function shorten(text: string, maxLength: number): string {
  return text.length > maxLength ? `${text.slice(0, maxLength)}… (${text.length} characters)` : text;
}

// biome-ignore format: a table
const NAMES: Readonly<Record<string, string>> = {
  "\0": "null", "\t": "tab", "\n": "line feed", "\r": "carriage return", "\u001b": "escape",
  "\u00a0": "no-break space", "\u202f": "narrow no-break space", "\u2009": "thin space", "\u200b": "zero-width space",
  "\u200e": "left-to-right mark", "\u200f": "right-to-left mark", "\u061c": "Arabic letter mark",
  "\ufeff": "byte-order mark", "\u2212": "minus sign", "\u2019": "right single quotation mark",
};

/** `U+00A0 no-break space` for each character that is invisible or easily taken for another. */
export function nameHiddenCharacters(text: string): string[] {
  const hidden = new Set([...text].filter((character) => character in NAMES || visible(character) !== character));
  return [...hidden].map(nameOf);
}

export function nameOf(character: string): string {
  return `U+${hexOf(character)} ${NAMES[character] ?? (/\p{Cs}/u.test(character) ? "lone surrogate" : "invisible character")}`;
}

function hexOf(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
}
