import { checkInt32, outOfRange } from "../arguments.ts";
import { memoize } from "../memoize.ts";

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

/** Flags from a number, or from names as .NET prints them: `"Float, AllowThousands"`. */
export function stylesFrom(styles: number | string): number {
  return typeof styles === "string" ? stylesNamed(styles) : checkInt32("styles", styles);
}

const stylesNamed = /* @__PURE__ */ memoize((names) => {
  let flags = 0;
  for (const part of names.split(",")) {
    const name = part.trim();
    if (!Object.hasOwn(NumberStyles, name)) throw outOfRange("Each of styles", "a name from NumberStyles", name);
    flags |= NumberStyles[name as keyof typeof NumberStyles];
  }
  return flags;
});
