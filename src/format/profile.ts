export type ProfileName = "net11" | "net10" | "net9" | "net8" | "legacy";

/** The part of a `Profile` that formatting numbers reads, apart so that a bundle which only does that holds no more. */
export interface FormatProfile {
  /** Floats print exact digits, ties to even. Without it: 15 or 17 digits (7 or 9), then ties away from zero. */
  readonly exactFloatDigits: boolean;
  /** The shortest text of two powers of two is a digit too short. */
  readonly cutsPowersOfTwoShort: boolean;
  /** Floats have hexadecimal text such as `0x1.8p+1`: the `X` format, and the HexFloat style. */
  readonly hexFloats: boolean;
  /** A float that rounds to zero loses its minus sign where the format has a section for negatives. */
  readonly sectionsDropZeroSign: boolean;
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
  /**
   * BigInteger shares the other types' text routines. Without it, it reads no binary, lets NULs follow any hex, and
   * past Int32's range fails to write binary or to group by no sizes.
   */
  readonly sharedBigIntegerText: boolean;
  /** A Half's text may have all its 21 digits. Without it, writing the last fails, and parsing keeps only whether it is 0. */
  readonly longHalves: boolean;
}

const net10: FormatProfile = {
  exactFloatDigits: true,
  cutsPowersOfTwoShort: true,
  negativeZero: true,
  longPrecision: true,
  roundTripForAllTypes: true,
  binaryText: true,
  firstBraceEndsItem: true,
  sharedBigIntegerText: true,
  longHalves: true,
  hexFloats: false,
  sectionsDropZeroSign: false,
};

const net11: FormatProfile = {
  ...net10,
  cutsPowersOfTwoShort: false,
  hexFloats: true,
  sectionsDropZeroSign: true,
};

const net8: FormatProfile = {
  ...net10,
  cutsPowersOfTwoShort: false,
  sharedBigIntegerText: false,
  longHalves: false,
};

const legacy: FormatProfile = {
  ...net8,
  exactFloatDigits: false,
  negativeZero: false,
  longPrecision: false,
  roundTripForAllTypes: false,
  binaryText: false,
  firstBraceEndsItem: false,
};

export const FORMAT_PROFILES: Readonly<Record<ProfileName, FormatProfile>> = {
  net11,
  net10,
  net9: net10,
  net8,
  legacy,
};
