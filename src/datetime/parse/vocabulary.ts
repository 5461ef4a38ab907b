import type { DateTimeFormat } from "../../culture/culture.ts";
import { INVARIANT_DATE_TIME_FORMAT } from "../../culture/invariant.ts";
import { trim } from "../../white-space.ts";
import { type Collation, collationOf, endOfWords, isAt, isLetterAt, type Name } from "./names.ts";
import { type Orders, ordersOf } from "./orders.ts";
import { patternWordsOf } from "./pattern-words.ts";

/** What a word means on its own. A month counts from 1, and a weekday from 0. */
export type Meaning =
  | { readonly is: "month" | "weekday"; readonly number: number }
  | { readonly is: "AM" | "PM" | "UTC" | "era" | "other calendar" | "filler" };

export type Unit = "year" | "month" | "day" | "hour" | "minute" | "second";

/** What a word means straight after a number or a month. `-` may part a date or begin an offset. */
export type Follower = "/" | ":" | "-" | "T" | "AM" | "PM" | Unit;

export interface Word extends Name {
  meaning: Meaning | undefined;
  follower: Follower | undefined;
}

/** The words that free-form text may have in one culture. */
export class Vocabulary {
  /** As in Finnish, where both are a full stop. */
  readonly hasOneSeparator: boolean;
  /** Whether a month's name may begin with a digit, other than as a number with a unit. */
  readonly hasNumberedMonths: boolean;
  /** Those of `/`, `-` and `.` that part a date and can be nothing else after a number. Empty unless `:` and `T` are as plain. */
  readonly plainSeparators: readonly string[];
  readonly orders: Orders;
  readonly collation: Collation;
  /** By their first character, the longest first. */
  private readonly words = new Map<string, Word[]>();

  constructor(
    info: DateTimeFormat,
    private readonly cultureName: string,
  ) {
    this.orders = ordersOf(info);
    this.collation = collationOf(cultureName);
    this.hasOneSeparator = info.dateSeparator === info.timeSeparator;
    this.hasNumberedMonths = [info.monthNames, info.monthGenitiveNames, info.abbreviatedMonthNames].some((names) =>
      /^\d+(?![\d月월]?$|' 月'$)\D/.test(names.find((name) => /^\d/.test(name)) ?? ""),
    );
    // Where two words are spelled alike, the one that is added first wins.
    this.addSymbols(info);
    this.addNames(info);
    this.addCommonWords();
    const hasPlainNumbers =
      !this.hasOneSeparator &&
      !this.hasNumberedMonths &&
      this.onlyFollower(":") === ":" &&
      this.onlyFollower("T") === "T";
    this.plainSeparators = [..."/-."].filter((mark) => hasPlainNumbers && /^[/-]$/.test(this.onlyFollower(mark) ?? ""));
  }

  /** The longest word at that place which has a `role`, and where it ends. One that begins with a letter may not run into another. */
  find(folded: string, start: number, role: "meaning" | "follower"): [word: Word, end: number] | undefined {
    for (const word of this.words.get(folded.charAt(start)) ?? []) {
      if (!(role === "meaning" ? word.meaning : word.follower)) continue;
      const end = start + word.text.length;
      if (word.isPlain ? isAt(folded, start, word.text) : this.collation.matches(folded, start, word.text)) {
        if (!isLetterAt(folded, start) || !isLetterAt(folded, end)) return [word, end];
      } else if (!word.isPlain && role === "meaning" && word.meaning && "number" in word.meaning) {
        const looseEnd = endOfWords(folded, start, word, this.collation);
        if (looseEnd >= 0 && !isLetterAt(folded, looseEnd)) return [word, looseEnd];
      }
    }
    return undefined;
  }

  /** What a character means after a number, if no longer word there begins with it. */
  private onlyFollower(mark: string): Follower | undefined {
    const [word, other] = (this.words.get(this.collation.fold(mark)) ?? []).filter(({ follower }) => follower);
    return !other && word?.text.length === 1 ? word.follower : undefined;
  }

  private addSymbols(info: DateTimeFormat): void {
    const language = this.cultureName.split("-")[0] ?? "";
    const timeSeparator = trim(info.timeSeparator);
    for (const mark of [",", "."]) if (mark !== timeSeparator) this.add(mark, { is: "filler" });
    if (!/^[시時时]$/.test(timeSeparator)) this.add(timeSeparator, undefined, ":");
    const units = { ...UNITS[this.cultureName], ...UNITS[language], ...COMMON_UNITS };
    for (const prefix of language === "sq" ? ["", "."] : [""]) this.addMeridiems(info, prefix);
    for (const [text, unit] of Object.entries(units)) this.add(text, undefined, unit);
    if (language === "ky") this.add("-", { is: "filler" });
    else this.add("-", undefined, "-");

    const { fillers, monthEndings, endsWithStop } = patternWordsOf(info);
    for (const ending of monthEndings)
      this.addNumbered(
        "month",
        info.monthNames.map((name) => name + ending),
      );
    for (const filler of fillers)
      for (const prefix of language === "eu" ? ["", "."] : [""]) this.add(prefix + filler, { is: "filler" });
    if (endsWithStop) this.add(".", { is: "filler" });
    if (!endsWithStop || trim(info.dateSeparator) !== ".") this.add(info.dateSeparator, undefined, "/");
  }

  private addNames(info: DateTimeFormat): void {
    for (const names of [info.monthNames, info.abbreviatedMonthNames]) this.addNumbered("month", names);
    for (const [index, name] of info.monthGenitiveNames.entries())
      for (const text of [name, info.abbreviatedMonthGenitiveNames[index] ?? ""])
        this.add(text, { is: "month", number: index + 1 });
    for (const [number, name] of info.dayNames.entries())
      for (const text of [name, info.abbreviatedDayNames[number] ?? ""]) this.add(text, { is: "weekday", number });
    for (const era of [info.eraName, info.abbreviatedEraName ?? ""]) this.add(era, { is: "era" });
    if (/^ja\b/.test(this.cultureName))
      this.addNumbered(
        "weekday",
        info.abbreviatedDayNames.map((name) => `(${name})`),
      );
    for (const era of OTHER_ERAS[this.cultureName] ?? []) this.add(era, { is: "other calendar" });
  }

  private addCommonWords(): void {
    const english = INVARIANT_DATE_TIME_FORMAT;
    this.addMeridiems(english, "");
    for (const names of [english.monthNames, english.abbreviatedMonthNames]) this.addNumbered("month", names);
    for (const names of [english.dayNames, english.abbreviatedDayNames]) this.addNumbered("weekday", names);
    for (const utc of ["GMT", "Z"]) this.add(utc, { is: "UTC" });
    for (const follower of ["T", "/", ":"] as const) this.add(follower, undefined, follower);
  }

  private addMeridiems({ amDesignator, pmDesignator }: DateTimeFormat, prefix: string): void {
    this.add(prefix + amDesignator, { is: "AM" }, "AM");
    this.add(prefix + pmDesignator, { is: "PM" }, "PM");
  }

  private addNumbered(is: "month" | "weekday", names: readonly string[]): void {
    for (const [index, name] of names.entries()) this.add(name, { is, number: is === "month" ? index + 1 : index });
  }

  private add(spelled: string, meaning: Meaning | undefined, follower?: Follower): void {
    const { text, isPlain } = this.collation.nameOf(trim(spelled));
    if (text === "") return;
    const alike = this.words.get(text.charAt(0)) ?? [];
    const word = alike.find((known) => known.text === text) ?? {
      text,
      isPlain,
      meaning: undefined,
      follower: undefined,
    };
    if (meaning) word.meaning ??= meaning;
    if (follower) word.follower ??= follower;
    this.words.set(
      text.charAt(0),
      [...new Set([...alike, word])].sort((a, b) => b.text.length - a.text.length),
    );
  }
}

const known = /* @__PURE__ */ new WeakMap<DateTimeFormat, Map<string, Vocabulary>>();

export function vocabularyOf(info: DateTimeFormat, cultureName: string): Vocabulary {
  let vocabulary = known.get(info)?.get(cultureName);
  if (!vocabulary) {
    vocabulary = new Vocabulary(info, cultureName);
    known.set(info, (known.get(info) ?? new Map()).set(cultureName, vocabulary));
  }
  return vocabulary;
}

// biome-ignore format: a table
const COMMON_UNITS: Readonly<Record<string, Unit>> = {
  年: "year", 년: "year", 月: "month", 월: "month", 日: "day", 일: "day", 時: "hour", 时: "hour", 分: "minute", 秒: "second",
};

const UNITS: Readonly<Record<string, Readonly<Record<string, Unit>>>> = {
  ko: { 시: "hour", 분: "minute", 초: "second" },
  "fr-CA": { h: "hour", min: "minute", s: "second" },
};

const JAPANESE_ERAS = ["明治", "大正", "昭和", "平成", "令和", ..."明大昭平令MTSHR"];

/** At one of these .NET changes to a calendar that the library lacks. */
const OTHER_ERAS: Readonly<Record<string, readonly string[]>> = {
  ja: JAPANESE_ERAS,
  "ja-JP": JAPANESE_ERAS,
  "zh-TW": ["中華民國", "民國"],
};
