import { quote } from "../arguments.ts";
import { FormatException } from "../errors.ts";
import { memoize } from "../memoize.ts";
import { type CustomFormat, compileCustom } from "./custom-compile.ts";
import type { FormatProfile } from "./profile.ts";

/** A letter and an optional precision, such as `N2`. */
export interface Specifier {
  /** In upper case. */
  readonly letter: string;
  readonly lowerCase: boolean;
  /** -1 when none is given. */
  readonly precision: number;
  readonly text: string;
}

export type NumericFormat = Specifier | CustomFormat;

const MAX_PRECISION = 999_999_999;
const MAX_SHORT_PRECISION = 99;
const GENERAL: Specifier = { letter: "G", lowerCase: false, precision: -1, text: "" };

const compileWithLongPrecision = /* @__PURE__ */ memoize((format) => compile(format, true));
const compileWithShortPrecision = /* @__PURE__ */ memoize((format) => compile(format, false));

export function compileNumericFormat(format: string, profile: FormatProfile): NumericFormat {
  if (format === "") return GENERAL;
  return profile.longPrecision ? compileWithLongPrecision(format) : compileWithShortPrecision(format);
}

export function isCustom(format: NumericFormat): format is CustomFormat {
  return format.letter === undefined;
}

export function badSpecifier(format: string): FormatException {
  return new FormatException(`The format ${quote(format)} is not valid for this type.`);
}

function compile(format: string, longPrecision: boolean): NumericFormat {
  // To .NET a NUL ends the format.
  const text = format.includes("\0") ? format.slice(0, format.indexOf("\0")) : format;
  if (text === "") return GENERAL;
  const [specifier, letter = "", digits] = /^([a-z])(\d*)/i.exec(text) ?? [];
  // A letter that a NUL cuts short has the precision 0.
  const precision = format.length > 1 ? Number(digits) : -1;
  // This is thrown even where more text follows, which would make it a custom format.
  if (longPrecision && precision > MAX_PRECISION) throw badSpecifier(format);
  if (specifier !== text || (!longPrecision && precision > MAX_SHORT_PRECISION)) return compileCustom(text);
  return { letter: letter.toUpperCase(), lowerCase: letter >= "a", precision, text: format };
}
