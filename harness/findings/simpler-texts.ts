import { isStandardFormat } from "../cases/case.ts";

const MAX_PIECES = 48;

/** The text with a piece left out: long pieces first, then single characters. */
export function* shorterTexts(text: string): Generator<string> {
  for (let size = text.length; size >= 1 && text.length / size <= MAX_PIECES; size = size > 4 ? size >> 1 : size - 1) {
    const stride = size <= 4 ? 1 : size;
    for (let start = 0; start + size <= text.length; start += stride)
      yield text.slice(0, start) + text.slice(start + size);
  }
}

/** Text to parse: shorter, or with plainer digits. */
export function* simplerTexts(text: string): Generator<string> {
  yield* ["1", text.replace(/\d+/g, "1"), text.trim()];
  yield* shorterTexts(text);
  for (const { index } of text.length <= MAX_PIECES ? text.matchAll(/[2-9]/g) : [])
    yield `${text.slice(0, index)}1${text.slice(index + 1)}`;
}

export function* simplerFormats(format: string, isDate: boolean): Generator<string> {
  if (isDate) {
    // A single letter would be a standard format.
    for (const shorter of shorterTexts(format))
      yield shorter.length === 1 && format.length > 1 ? `%${shorter}` : shorter;
  } else if (isStandardFormat(format) && !format.includes("\0")) {
    const [letter, precision] = [format.charAt(0), Number(format.slice(1))];
    yield* [letter, format.toUpperCase()];
    for (const lower of [0, 1, 2, 100, 1e9, ...(precision < 1e9 ? [precision >> 1, precision - 1] : []), precision])
      if (format.length > 1 && lower >= 0 && lower <= precision) yield letter + lower;
  } else {
    yield* ["0", ...format.split(";")];
    yield* shorterTexts(format);
    const sections = format.split(";");
    for (const [index, section] of sections.length <= 4 ? sections.entries() : []) {
      if (!/^[0x]?$/.test(section)) yield* ["0", "x"].map((plain) => sections.with(index, plain).join(";"));
    }
    yield format.replace(/(['"])(.*?)\1/gs, "");
    for (const { index } of format.length <= MAX_PIECES ? format.matchAll(/#/g) : [])
      yield `${format.slice(0, index)}0${format.slice(index + 1)}`;
    yield format.replace(/[^0#.,;%‰eE+\-'"\\ ]/g, "x");
  }
}

/** The format with fewer places, and how many fewer. */
export function* formatsWithFewerPlaces(format: string): Generator<[format: string, fewer: number]> {
  const [, letter, precision] = /^([a-z])(\d{1,4})$/i.exec(format) ?? [];
  const places = letter ? Number(precision) : (/\.([0#]+)/.exec(format)?.[1]?.length ?? 0);
  for (const fewer of new Set([places, places - 1, places >> 1, 1])) {
    if (fewer < 1 || fewer > places) continue;
    yield [
      letter ? letter + (places - fewer) : format.replace(/\.[0#]+/, (fraction) => fraction.slice(0, -fewer)),
      fewer,
    ];
  }
}
