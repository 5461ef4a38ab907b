export type ProfileName = "net10" | "net8" | "legacy";

/** What differs between versions of .NET. Code asks for a behaviour, never for a version. */
export interface Profile {
  /** Floats print exact digits, ties to even. Without it: 15 or 17 digits (7 or 9), then ties away from zero. */
  readonly exactFloatDigits: boolean;
  /** The shortest text of two powers of two is a digit too short. */
  readonly cutsPowersOfTwoShort: boolean;
  /** Zero keeps its minus sign when a float is formatted, and whenever text is parsed. */
  readonly negativeZero: boolean;
  /** A precision may have nine digits. Without it, a letter with more than 99 after it is a custom format. */
  readonly longPrecision: boolean;
  /** `R` means `G` for decimal and the integer types. Without it, it is a FormatException. */
  readonly roundTripForAllTypes: boolean;
  /** The `B` format and the AllowBinarySpecifier style exist. */
  readonly binaryText: boolean;
  /** The first `}` ends an item of a composite format. Without it, `{0:N}}}` has the format `N}`. */
  readonly firstBraceEndsItem: boolean;
  /** The currency pattern `$- n` exists. */
  readonly currencyPattern16: boolean;
  /**
   * BigInteger shares the other types' text routines. Without it, it reads no binary, lets NULs follow any hex, and
   * past Int32's range fails to write binary or to group by no sizes.
   */
  readonly sharedBigIntegerText: boolean;
  /** Text too large for a float parses as infinity. Without it, it is an OverflowException. */
  readonly parseOverflowsToInfinity: boolean;
  /** An exponent is read as written. Without it, any past 1000 is taken for 9999. */
  readonly longExponents: boolean;
  /** Parsing takes "NaN" in any case or after a sign, and a hyphen for a dash such as U+2212. */
  readonly lenientSymbols: boolean;
  /** Parsing takes a plain space for U+202F, as it always has for U+00A0. */
  readonly spaceForNarrowSpace: boolean;
  /** A cast from a float clamps to the integer type. Without it, x64's conversion instruction shows through. */
  readonly saturatingCasts: boolean;
  /** A UInt64 is rounded to a float once. Without it, it is rounded at each step by way of Int64 and Double. */
  readonly roundsUInt64Once: boolean;
  /** What a decimal remainder comes to where a fault in .NET's long division strikes. */
  readonly faultyRemainder: "throws" | "wrong" | "right";
  /** The rounding modes ToZero, ToNegativeInfinity and ToPositiveInfinity exist. */
  readonly directedRounding: boolean;
  /** AddDays and its kin keep single ticks. Without it, they round to the millisecond. */
  readonly addsFractionalMilliseconds: boolean;
}

const net10: Profile = {
  exactFloatDigits: true,
  cutsPowersOfTwoShort: true,
  negativeZero: true,
  longPrecision: true,
  roundTripForAllTypes: true,
  binaryText: true,
  firstBraceEndsItem: true,
  currencyPattern16: true,
  sharedBigIntegerText: true,
  parseOverflowsToInfinity: true,
  longExponents: true,
  lenientSymbols: true,
  spaceForNarrowSpace: true,
  saturatingCasts: true,
  roundsUInt64Once: true,
  faultyRemainder: "throws",
  directedRounding: true,
  addsFractionalMilliseconds: true,
};

const net8: Profile = {
  ...net10,
  cutsPowersOfTwoShort: false,
  sharedBigIntegerText: false,
  longExponents: false,
  saturatingCasts: false,
  roundsUInt64Once: false,
  faultyRemainder: "wrong",
};

const legacy: Profile = {
  ...net8,
  exactFloatDigits: false,
  negativeZero: false,
  longPrecision: false,
  roundTripForAllTypes: false,
  binaryText: false,
  firstBraceEndsItem: false,
  currencyPattern16: false,
  parseOverflowsToInfinity: false,
  lenientSymbols: false,
  spaceForNarrowSpace: false,
  faultyRemainder: "right",
  directedRounding: false,
  addsFractionalMilliseconds: false,
};

export const PROFILES: Readonly<Record<ProfileName, Profile>> = { net10, net8, legacy };

export const PROFILE_NAMES: readonly ProfileName[] = ["net10", "net8", "legacy"];
