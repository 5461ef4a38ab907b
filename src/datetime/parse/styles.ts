import { ArgumentException } from "../../errors.ts";
import { flagsReader } from "../../flags.ts";
import type { ValueClassName } from "../../value-class.ts";

/** The flags of .NET's enum. Combine them with `|`. */
export const DateTimeStyles = {
  None: 0,
  AllowLeadingWhite: 1,
  AllowTrailingWhite: 2,
  AllowInnerWhite: 4,
  AllowWhiteSpaces: 7,
  NoCurrentDateDefault: 8,
  AdjustToUniversal: 16,
  AssumeLocal: 32,
  AssumeUniversal: 64,
  RoundtripKind: 128,
} as const;

export const TimeSpanStyles = { None: 0, AssumeNegative: 1 } as const;

type Styles = number | string;

export const dateTimeStylesFrom: (styles: Styles) => number = /* @__PURE__ */ flagsReader(
  "DateTimeStyles",
  DateTimeStyles,
);
export const timeSpanStylesFrom: (styles: Styles) => number = /* @__PURE__ */ flagsReader(
  "TimeSpanStyles",
  TimeSpanStyles,
);

/** The flags that count, if they go together and the class takes them. */
export function checkStyles(given: Styles | undefined, className: ValueClassName): number {
  if (given === undefined) return 0;
  const styles = (className === "TimeSpan" ? timeSpanStylesFrom : dateTimeStylesFrom)(given);
  if (!areValid(styles, className))
    throw new ArgumentException(`The styles ${given} are not a valid combination for ${className}.`);
  return className === "DateTimeOffset"
    ? styles & ~(DateTimeStyles.RoundtripKind | DateTimeStyles.AssumeLocal)
    : styles;
}

function areValid(styles: number, className: ValueClassName): boolean {
  const { AllowWhiteSpaces, NoCurrentDateDefault, AdjustToUniversal, AssumeLocal, AssumeUniversal, RoundtripKind } =
    DateTimeStyles;
  const isWithin = (allowed: number) => (styles & ~allowed) === 0;
  if (className === "TimeSpan") return isWithin(TimeSpanStyles.AssumeNegative);
  if (className === "DateOnly" || className === "TimeOnly") return isWithin(AllowWhiteSpaces);
  if (!isWithin(2 * RoundtripKind - 1) || (styles & AssumeLocal && styles & AssumeUniversal)) return false;
  if (className === "DateTimeOffset") return !(styles & NoCurrentDateDefault);
  return !(styles & RoundtripKind && styles & (AssumeLocal | AssumeUniversal | AdjustToUniversal));
}
