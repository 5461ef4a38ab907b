import { INVARIANT_PATTERNS, patternOf, STANDARD_DATE_FORMATS } from "../../../src/datetime/patterns.ts";
import { type DateTimeFormat, invariantCulture } from "../../../src/index.ts";
import { type Case, isTime } from "../../cases/case.ts";
import { namedCulture } from "../../cases/provider.ts";
import { asking, type Experiment, type Rule, type Trial } from "../rule.ts";

// Experiments on the pieces of a date format, and on the culture data that they print.

const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\\.|%|([dfFghHmMstyz])\1*|./gs;
const INVARIANT = invariantCulture.dateTimeFormat;
/** That of a DateTimeOffset is no one letter. */
const DEFAULT_FORMATS: Readonly<Record<string, string>> = { dateonly: "d", timeonly: "t", datetimeoffset: "?" };

export const formatsDate = ({ op, type }: Case): boolean => op === "format" && isTime(type) && type !== "timespan";
export const datesOf = (trial: Trial): DateTimeFormat => ({ ...namedCulture(trial).dateTimeFormat, ...trial.dates });

/** A rule for some letters of a custom date format, which a port may print as they are, or drop. */
export function field(
  id: string,
  name: string,
  pattern: RegExp,
  own: Pick<Rule, "words" | "examples" | "experiments">,
): Rule {
  const letters = [..."dfFghHKmMstyz:/"].filter((letter) => [1, 3].some((count) => pattern.test(letter.repeat(count))));
  const runsOf = (letter: string) => new RegExp(`(?=${letter})${pattern.source}`);
  return {
    id: `date-${id}`,
    name,
    concerns: (testCase) => formatsDate(testCase) && tokensOf(testCase).some((token) => pattern.test(token)),
    ...own,
    experiments: [
      ...own.experiments,
      ...letters.flatMap((letter) => [
        swapping(`The date specifier ${letter} is printed as text`, runsOf(letter), (run) => `'${run}'`),
        swapping(`The date specifier ${letter} prints nothing`, runsOf(letter), () => ""),
      ]),
    ],
    features: [
      {
        name: `${name} in a date format`,
        // Taking it out of a standard format would make a custom one of that, which is a second change.
        without: (testCase) =>
          (testCase.format ?? "").length > 1 && withTokens(testCase, (token) => (pattern.test(token) ? "--" : token)),
      },
    ],
  };
}

/** Those of a standard format's pattern, if it is one. */
export function tokensOf(trial: Trial): string[] {
  const format = trial.format || (DEFAULT_FORMATS[trial.type ?? ""] ?? "G");
  if (format.length === 1 && !isPatternAlone(trial, format)) return [];
  return (
    (format.length > 1 ? format : (INVARIANT_PATTERNS[format] ?? patternOf(format, datesOf(trial)))).match(TOKEN) ?? []
  );
}

/** Whether a standard format is no more than its pattern: some convert to UTC first, or have other patterns for some types. */
function isPatternAlone({ type, timeZone }: Trial, letter: string): boolean {
  if (type === "datetime") return STANDARD_DATE_FORMATS.includes(letter) && (letter !== "U" || timeZone === undefined);
  return (type === "dateonly" ? "dDmMyY" : type === "timeonly" ? "tT" : "dDfFgGmMoOstTyY").includes(letter);
}

/** Empty quotes keep tokens from running together, and one letter from being a standard format. */
export function withTokens(trial: Trial, change: (token: string) => string): Partial<Trial> | false {
  const tokens = tokensOf(trial);
  const changed = tokens.map(change);
  if (changed.every((token, index) => token === tokens[index])) return false;
  const format = changed.map((token) => (token === "%" ? "" : `${token}''`)).join("");
  const dates = trial.format === "U" ? datesOf(trial).gregorian : undefined;
  return {
    format,
    dates: dates ?? trial.dates,
    culture: (trial.format ?? "") in INVARIANT_PATTERNS ? undefined : trial.culture,
  };
}

export function swapping(
  title: string,
  pattern: RegExp,
  replacement: (token: string, trial: Trial) => string,
): Experiment {
  return asking(title, (trial) =>
    withTokens(trial, (token) => (pattern.test(token) ? replacement(token, trial) : token)),
  );
}

export function padding(name: string, pattern: RegExp): Experiment[] {
  return [
    swapping(`${name} are never padded to two digits`, pattern, (run) => run.charAt(0)),
    swapping(`${name} are always padded to two digits`, pattern, (run) => run.charAt(0).repeat(2)),
  ];
}

type Name = Exclude<keyof DateTimeFormat, "gregorian">;

export function withDates(
  title: string,
  names: readonly Name[],
  change: (dates: DateTimeFormat, name: Name) => unknown,
): Experiment {
  return asking(title, (trial) => ({
    dates: { ...trial.dates, ...Object.fromEntries(names.map((name) => [name, change(datesOf(trial), name)])) },
  }));
}

export function naming(what: string, letter: string, names: readonly Name[]): Experiment[] {
  const listIn = (dates: DateTimeFormat, name: Name) => dates[name] as readonly string[];
  const fullName = (name: Name) => name.replace(/abbreviated(.)/, (_, first: string) => first.toLowerCase()) as Name;
  return [
    swapping(`${letter.repeat(3)} prints the full names of ${what}`, new RegExp(`^${letter}{3}$`), () =>
      letter.repeat(4),
    ),
    swapping(`${letter.repeat(4)} prints the abbreviated names of ${what}`, new RegExp(`^${letter}{4,}$`), () =>
      letter.repeat(3),
    ),
    withDates(`The names of ${what} are English in every culture`, names, (_, name) => INVARIANT[name]),
    withDates(`The names of ${what} are abbreviated to their first three letters`, names, (dates, name) =>
      listIn(dates, fullName(name)).map((full) => (name === fullName(name) ? full : full.slice(0, 3))),
    ),
    ...[1, -1].map((by) =>
      withDates(`The names of ${what} are off by one`, names, (dates, name) => [
        ...listIn(dates, name).slice(by),
        ...listIn(dates, name).slice(0, by),
      ]),
    ),
  ];
}
