import { FORMAT_PROFILES, type FormatProfile, type ProfileName } from "./format/profile.ts";
import { entryFor, type ProfileOptions } from "./options.ts";

/** What differs between versions of .NET. Code asks for a behaviour, never for a version. */
export interface Profile extends FormatProfile {
  /** The currency pattern `$- n` exists. */
  readonly currencyPattern16: boolean;
  /** A BigInteger's hex or binary text may hold no NUL. Without it, NULs at the end of 32 bits are skipped. */
  readonly bigBitsRefuseNuls: boolean;
  /** Only white space may be allowed beside a BigInteger's binary style. Without it, other flags are ignored. */
  readonly bigBinaryChecksStyles: boolean;
  /** Text too large for a float parses as infinity. Without it, it is an OverflowException. */
  readonly parseOverflowsToInfinity: boolean;
  /** An exponent is read as written. Without it, any past 1000 is taken for 9999. */
  readonly longExponents: boolean;
  /** Parsing takes "NaN" in any case or after a sign, and a hyphen for a dash such as U+2212. */
  readonly lenientSymbols: boolean;
  /**
   * The symbol for NaN or infinity is matched whole, white space at its end included, and never if it is empty.
   * Without it, it is compared with the trimmed text.
   */
  readonly wholeFloatSymbols: boolean;
  /** A NUL in a sign, separator or currency symbol is matched like any character. Without it, it ends the symbol. */
  readonly nulsInSymbols: boolean;
  /** Where both signs match, the longer one is read. Without it, the positive one. */
  readonly longerSignWins: boolean;
  /** Integers in the default styles read a sign as other numbers do. Without it, a hyphen first, then the exact signs. */
  readonly sharedIntegerSigns: boolean;
  /** Parsing takes any of a plain space, U+00A0 and U+202F for any other. */
  readonly interchangeableSpaces: boolean;
  /** Parsing takes a plain space for U+202F, as it always has for U+00A0. */
  readonly spaceForNarrowSpace: boolean;
  /** A cast from a float clamps to the integer type. Without it, x64's conversion instruction shows through. */
  readonly saturatingCasts: boolean;
  /** That holds below 32 bits too. Without it, the cast goes by way of Int32, and then wraps. */
  readonly saturatesSmallIntegers: boolean;
  /** A UInt64 is rounded to a double once. Without it, it is rounded at each step by way of Int64. */
  readonly roundsUInt64Once: boolean;
  /** A UInt64 becomes the nearest single. Without it, it is rounded to a double first. */
  readonly nearestSingleFromUInt64: boolean;
  /** A BigInteger becomes the nearest float. Without it, it is truncated to a double. */
  readonly nearestFloatFromBigInteger: boolean;
  /** A decimal becomes the nearest float. Without it, it is rounded at each step of a division in doubles. */
  readonly nearestFloatFromDecimal: boolean;
  /** A float becomes a decimal with all the digits that fit. Without it, with 15 (7 for a single). */
  readonly nearestDecimalFromFloat: boolean;
  /** What a decimal remainder comes to where a fault in .NET's long division strikes. */
  readonly faultyRemainder: "throws" | "wrong" | "right";
  /** The rounding modes ToZero, ToNegativeInfinity and ToPositiveInfinity exist. */
  readonly directedRounding: boolean;
  /** Math.Round works on a float's exact value. Without it, it scales, rounds and scales back in floating point. */
  readonly roundsExactValue: boolean;
  /** Math.Round takes any number of digits for a float. Without it, at most 15 (6 for a single). */
  readonly roundsToAnyDigits: boolean;
  /** A text may have the time 24:00, which is the next midnight. */
  readonly readsHour24: boolean;
  /** AddDays and its kin keep single ticks. Without it, they round to the millisecond. */
  readonly addsFractionalMilliseconds: boolean;
  /** An Int128 becomes the nearest double. Without it, from 2^88 to 2^104 its low 24 bits land on the 24 above them. */
  readonly nearestFloatFromInt128: boolean;
  /** A TimeSpan or a TimeOnly in JSON may have fewer than eight characters, as `1:30` has. */
  readonly readsShortJsonTimes: boolean;
  /** With AssumeUniversal, text without a date is today in UTC. Without it, that holds only for a DateTimeOffset. */
  readonly assumesUniversalToday: boolean;
  /** ParseExact reads a month's genitive name only if the format has a day of the month. */
  readonly genitiveNeedsDay: boolean;
  /** In ParseExact, a point before any `F` is optional. Without it, one whose second next character is an `F`. */
  readonly pointOptionalBeforeF: boolean;
  /** DateOnly and TimeOnly refuse a list of formats that has an empty one, even after one that fits. */
  readonly checksAllFormats: boolean;
  /** A TimeSpan's fraction of 15 digits or more, with one to seven zeros in front, is an IndexOutOfRangeException. */
  readonly failsOnLongSpanFraction: boolean;
  /** The library models how it parses times, and formats any but a DateTime. Without it, those calls are refused. */
  readonly modelsTimes: boolean;
}

const net10: Profile = {
  ...FORMAT_PROFILES.net10,
  currencyPattern16: true,
  parseOverflowsToInfinity: true,
  longExponents: true,
  lenientSymbols: true,
  spaceForNarrowSpace: true,
  saturatingCasts: true,
  roundsUInt64Once: true,
  nearestSingleFromUInt64: true,
  faultyRemainder: "throws",
  directedRounding: true,
  addsFractionalMilliseconds: true,
  modelsTimes: true,
  nearestFloatFromInt128: true,
  readsShortJsonTimes: true,
  assumesUniversalToday: true,
  genitiveNeedsDay: true,
  pointOptionalBeforeF: false,
  checksAllFormats: false,
  failsOnLongSpanFraction: true,
  bigBitsRefuseNuls: false,
  bigBinaryChecksStyles: false,
  wholeFloatSymbols: false,
  nulsInSymbols: false,
  longerSignWins: false,
  sharedIntegerSigns: false,
  interchangeableSpaces: false,
  saturatesSmallIntegers: false,
  nearestFloatFromBigInteger: false,
  nearestFloatFromDecimal: false,
  nearestDecimalFromFloat: false,
  roundsExactValue: false,
  roundsToAnyDigits: false,
  readsHour24: false,
};

const net11: Profile = {
  ...net10,
  ...FORMAT_PROFILES.net11,
  bigBitsRefuseNuls: true,
  bigBinaryChecksStyles: true,
  wholeFloatSymbols: true,
  nulsInSymbols: true,
  longerSignWins: true,
  sharedIntegerSigns: true,
  interchangeableSpaces: true,
  saturatesSmallIntegers: true,
  nearestFloatFromBigInteger: true,
  nearestFloatFromDecimal: true,
  nearestDecimalFromFloat: true,
  roundsExactValue: true,
  roundsToAnyDigits: true,
  readsHour24: true,
  pointOptionalBeforeF: true,
  checksAllFormats: true,
};

const net9: Profile = {
  ...net10,
  ...FORMAT_PROFILES.net9,
  nearestSingleFromUInt64: false,
  faultyRemainder: "wrong",
  nearestFloatFromInt128: false,
  assumesUniversalToday: false,
  genitiveNeedsDay: false,
};

const net8: Profile = {
  ...net9,
  ...FORMAT_PROFILES.net8,
  longExponents: false,
  saturatingCasts: false,
  roundsUInt64Once: false,
  readsShortJsonTimes: false,
  failsOnLongSpanFraction: false,
};

const legacy: Profile = {
  ...net8,
  ...FORMAT_PROFILES.legacy,
  currencyPattern16: false,
  parseOverflowsToInfinity: false,
  lenientSymbols: false,
  spaceForNarrowSpace: false,
  faultyRemainder: "right",
  directedRounding: false,
  addsFractionalMilliseconds: false,
  modelsTimes: false,
};

export const PROFILES: Readonly<Record<ProfileName, Profile>> = { net11, net10, net9, net8, legacy };

export const PROFILE_NAMES: readonly ProfileName[] = ["net11", "net10", "net9", "net8", "legacy"];

export function profileOf(options: ProfileOptions | undefined): Profile {
  return entryFor(options, PROFILES);
}
