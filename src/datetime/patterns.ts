import type { DateTimeFormat } from "../culture/culture.ts";
import { badDateFormat } from "./format-compile.ts";

export const STANDARD_DATE_FORMATS = "dDfFgGmMoOrRstTuUyY";

/** These four look the same in every culture. */
export const INVARIANT_PATTERNS: Readonly<Record<string, string>> = {
  o: "yyyy'-'MM'-'dd'T'HH':'mm':'ss'.'fffffffK",
  O: "yyyy'-'MM'-'dd'T'HH':'mm':'ss'.'fffffffK",
  r: "ddd, dd MMM yyyy HH':'mm':'ss 'GMT'",
  R: "ddd, dd MMM yyyy HH':'mm':'ss 'GMT'",
  s: "yyyy'-'MM'-'dd'T'HH':'mm':'ss",
  u: "yyyy'-'MM'-'dd HH':'mm':'ss'Z'",
};

const knownPatterns = /* @__PURE__ */ new WeakMap<DateTimeFormat, Readonly<Record<string, string>>>();

/** The custom format that a standard one stands for. No format is `G`. */
export function patternOf(letter: string, info: DateTimeFormat): string {
  const pattern = (knownPatterns.get(info) ?? learnPatterns(info))[letter || "G"];
  if (pattern === undefined) throw badDateFormat(letter);
  return pattern;
}

/** Joined once, since a string that is made anew has to be hashed anew to find what it compiles to. */
function learnPatterns(info: DateTimeFormat): Readonly<Record<string, string>> {
  const usual = [...STANDARD_DATE_FORMATS].map((letter) => [letter, allPatternsOf(letter, info)[0]]);
  const patterns = { ...Object.fromEntries(usual), F: info.fullDateTimePattern, U: info.fullDateTimePattern };
  knownPatterns.set(info, patterns);
  return patterns;
}

/** `GetAllDateTimePatterns` */
export function allPatternsOf(letter: string, info: DateTimeFormat): string[] {
  const pairs = (date: string, time: string) =>
    allPatternsOf(date, info).flatMap((first) => allPatternsOf(time, info).map((second) => `${first} ${second}`));
  switch (letter) {
    case "d":
      return [info.shortDatePattern, ...(info.otherShortDatePatterns ?? [])];
    case "D":
      return [info.longDatePattern, ...(info.otherLongDatePatterns ?? [])];
    case "t":
      return [info.shortTimePattern, ...(info.otherShortTimePatterns ?? [])];
    case "T":
      return [info.longTimePattern, ...(info.otherLongTimePatterns ?? [])];
    case "f":
      return pairs("D", "t");
    case "F":
    case "U":
      return pairs("D", "T");
    case "g":
      return pairs("d", "t");
    case "G":
      return pairs("d", "T");
    case "m":
    case "M":
      return [info.monthDayPattern];
    case "y":
    case "Y":
      return [info.yearMonthPattern, ...(info.otherYearMonthPatterns ?? [])];
    default:
      if (!Object.hasOwn(INVARIANT_PATTERNS, letter)) throw badDateFormat(letter);
      return [INVARIANT_PATTERNS[letter] as string];
  }
}
