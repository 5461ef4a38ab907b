import { flagsReader } from "../flags.ts";

/** The flags of .NET's enum. Combine them with `|`. */
export const NumberStyles = {
  None: 0,
  AllowLeadingWhite: 1,
  AllowTrailingWhite: 2,
  AllowLeadingSign: 4,
  AllowTrailingSign: 8,
  AllowParentheses: 16,
  AllowDecimalPoint: 32,
  AllowThousands: 64,
  AllowExponent: 128,
  AllowCurrencySymbol: 256,
  AllowHexSpecifier: 512,
  AllowBinarySpecifier: 1024,
  Integer: 7,
  Number: 111,
  Float: 167,
  Currency: 383,
  Any: 511,
  HexNumber: 515,
  HexFloat: 679,
  BinaryNumber: 1027,
} as const;

export const stylesFrom: (styles: number | string) => number = /* @__PURE__ */ flagsReader(
  "NumberStyles",
  NumberStyles,
);
