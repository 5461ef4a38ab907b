export type ProfileName = "net10" | "net8" | "legacy";

/** What differs between versions of .NET. Code asks for a behaviour, never for a version. */
export interface Profile {
  /** Floats print exact digits, ties to even. Without it: 15 or 17 digits (7 or 9), then ties away from zero. */
  readonly exactFloatDigits: boolean;
  /** A float that is, or rounds to, zero keeps its minus sign in formatting and parsing. */
  readonly negativeZero: boolean;
  /** A longer run of digits after a letter is an error. Without it, anything past 99 is a custom format. */
  readonly longPrecision: boolean;
  /** The `B` format and the AllowBinarySpecifier style exist. */
  readonly binaryText: boolean;
  /** `R` means `G` for decimal and the integer types. Without it, it is a FormatException. */
  readonly roundTripForAllTypes: boolean;
  /** Text too large for a float parses as infinity. Without it, it is an OverflowException. */
  readonly parseOverflowsToInfinity: boolean;
  /** "NaN" and "Infinity" parse in any letter case and after a sign. */
  readonly lenientFloatSymbols: boolean;
  /** A hyphen parses as the minus sign of a culture whose own is a dash such as U+2212. */
  readonly hyphenForDash: boolean;
  /** A cast from a float clamps to the integer type. Without it, x64's conversion instruction shows through. */
  readonly saturatingCasts: boolean;
  /** A decimal remainder throws an OverflowException for a rare kind of operands. */
  readonly remainderCanOverflow: boolean;
  /** The rounding modes ToZero, ToNegativeInfinity and ToPositiveInfinity exist. */
  readonly directedRounding: boolean;
  /** AddDays and its kin keep single ticks. Without it, they round to the millisecond. */
  readonly addsFractionalMilliseconds: boolean;
}

const net10: Profile = {
  exactFloatDigits: true,
  negativeZero: true,
  longPrecision: true,
  binaryText: true,
  roundTripForAllTypes: true,
  parseOverflowsToInfinity: true,
  lenientFloatSymbols: true,
  hyphenForDash: true,
  saturatingCasts: true,
  remainderCanOverflow: true,
  directedRounding: true,
  addsFractionalMilliseconds: true,
};

const net8: Profile = {
  ...net10,
  saturatingCasts: false,
  remainderCanOverflow: false,
};

const legacy: Profile = {
  ...net8,
  exactFloatDigits: false,
  negativeZero: false,
  longPrecision: false,
  binaryText: false,
  roundTripForAllTypes: false,
  parseOverflowsToInfinity: false,
  lenientFloatSymbols: false,
  hyphenForDash: false,
  directedRounding: false,
  addsFractionalMilliseconds: false,
};

export const PROFILES: Readonly<Record<ProfileName, Profile>> = { net10, net8, legacy };

export const PROFILE_NAMES: readonly ProfileName[] = ["net10", "net8", "legacy"];
