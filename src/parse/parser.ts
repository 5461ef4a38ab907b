import { checkString, quote } from "../arguments.ts";
import type { NumberFormat } from "../culture/culture.ts";
import { ArgumentException, FormatException, OverflowException } from "../errors.ts";
import { type FormatOptions, numberFormatIn } from "../options.ts";
import type { Profile } from "../profile.ts";
import { profileOf } from "../profile.ts";
import { NumberStyles, stylesFrom } from "./styles.ts";

export interface ParseOptions extends FormatOptions {
  /** `NumberStyles` flags, or their names as in `"Float, AllowThousands"`. Default: the type's own, as in .NET. */
  readonly styles?: number | string | undefined;
}

/** Returned rather than thrown, so that `tryParse` pays for no stack trace. */
export type Failure = "malformed" | "overflow";

/** One number type's `Parse`. */
export interface Parser<Value> {
  readonly typeName: string;
  readonly defaultStyles: number;
  /** Whether it takes these styles, which have more flags than `Any`. Default: it does not. */
  readonly takesBits?: (styles: number, profile: Profile) => boolean;
  read(text: string, styles: number, info: NumberFormat, profile: Profile): Value | Failure;
}

/** .NET's `T.Parse(text, styles, provider)`. */
export type Parse<Value> = (text: string, options?: ParseOptions) => Value;

/** .NET's `T.TryParse`: `undefined` for text that is malformed or too large. Invalid styles still throw. */
export type TryParse<Value> = (text: string, options?: ParseOptions) => Value | undefined;

export function parseWith<Value>(parser: Parser<Value>, text: string, options: ParseOptions | undefined): Value {
  const result = read(parser, text, options);
  if (typeof result !== "string") return result;
  throw errorFor(result as Failure, parser, text, options);
}

function errorFor(failure: Failure, parser: Parser<unknown>, text: string, options: ParseOptions | undefined): Error {
  return failure === "malformed"
    ? new FormatException(`${quote(text)} is not a valid ${parser.typeName} ${describeSettings(parser, options)}.`)
    : new OverflowException(`${quote(text)} is too large or too small for ${parser.typeName}.`);
}

export function tryParseWith<Value>(
  parser: Parser<Value>,
  text: string,
  options: ParseOptions | undefined,
): Value | undefined {
  const result = read(parser, text, options);
  return typeof result === "string" ? undefined : result;
}

function read<Value>(parser: Parser<Value>, text: string, options: ParseOptions | undefined): Value | Failure {
  const profile = profileOf(options);
  const styles =
    options?.styles === undefined ? parser.defaultStyles : checkStyles(stylesFrom(options.styles), parser, profile);
  return parser.read(checkString("text", text), styles, numberFormatIn(options), profile);
}

const NAMES_OF_STYLES = new Map<number | string, string>(
  Object.entries(NumberStyles).map(([name, flags]) => [flags, name]),
);

function describeSettings({ defaultStyles }: Parser<unknown>, options: ParseOptions | undefined): string {
  const styles = options?.styles ?? defaultStyles;
  const name = NAMES_OF_STYLES.get(styles) ?? styles;
  return `in ${options?.culture?.name || "the invariant culture"} with the styles ${name}`;
}

function checkStyles(styles: number, { takesBits, typeName }: Parser<unknown>, profile: Profile): number {
  if ((styles & ~NumberStyles.Any) === 0 || takesBits?.(styles, profile)) return styles;
  throw new ArgumentException(`The styles ${styles} are not a valid combination for ${typeName}.`);
}
