import { wrongType } from "../arguments.ts";
import { checkDigits } from "../convert/round.ts";
import { checkMode, type MidpointRounding } from "../convert/rounding-mode.ts";
import { decimalFormatter } from "../format/decimal.ts";
import { applyFormatter } from "../format/formatter.ts";
import { type FormatOptions, type FormatOrOptions, type ProfileOptions, unlessIndex } from "../options.ts";
import { decimalParser } from "../parse/decimal.ts";
import { type ParseOptions, parseWith, tryParseWith } from "../parse/parser.ts";
import { NumberStyles } from "../parse/styles.ts";
import type { Profile } from "../profile.ts";
import { profileOf } from "../profile.ts";
import { finishClass } from "../value-class.ts";
import { add } from "./add.ts";
import { checkWord, type DecimalBits, fromBits, fromWords, toBits } from "./bits.ts";
import { compare, type Sign, signOf } from "./compare.ts";
import { divide } from "./divide.ts";
import { DOUBLE_DIGITS, fromFloat, fromInteger } from "./from-number.ts";
import { multiply } from "./multiply.ts";
import { type DecimalParts, MAX_SCALE, MAX_VALUE, partsInClone, withSign, ZERO } from "./parts.ts";
import { remainder } from "./remainder.ts";
import { round, withoutTrailingZeros, withScale } from "./scale.ts";
import { toDouble } from "./to-number.ts";

/** What {@link Decimal.from} converts, and so what any operand may be. */
export type DecimalLike = Decimal | string | bigint | number;

/** .NET's System.Decimal: an immutable 96-bit coefficient, a scale of 0 to 28 and a sign. */
export class Decimal {
  static readonly zero: Decimal = new Decimal(ZERO);
  static readonly one: Decimal = new Decimal(fromInteger(1));
  static readonly minusOne: Decimal = new Decimal(fromInteger(-1));
  static readonly maxValue: Decimal = new Decimal(MAX_VALUE);
  static readonly minValue: Decimal = new Decimal(withSign(MAX_VALUE, true));

  // An ordinary property rather than a #private one, so that deep equality in tests tells two values apart.
  /** @internal */
  declare readonly parts: DecimalParts;

  /** Not for callers: use {@link Decimal.from}, {@link Decimal.parse}, {@link Decimal.fromBits} or {@link Decimal.fromParts}. */
  constructor(parts: DecimalParts) {
    if (typeof parts?.negative !== "boolean") throw new TypeError("Make a Decimal with Decimal.from or Decimal.parse.");
    this.parts = parts;
  }

  /**
   * Text is read in the invariant culture, with an optional exponent and no group separators. A bigint or a safe
   * integer is exact. Any other number converts as C#'s `(decimal)double` does: to 15 significant digits, or in the
   * profile `net11` to all that fit. A number from `JSON.parse` has lost digits already: read such text with
   * `parseJson` from `dotnet-parity/json`. A `structuredClone` of a Decimal is revived.
   */
  static from(value: DecimalLike, options: ProfileOptions | undefined): Decimal;
  static from(value: DecimalLike): Decimal;
  static from(value: DecimalLike, options?: ProfileOptions): Decimal {
    const profile = profileOf(unlessIndex(options));
    return value instanceof Decimal ? value : new Decimal(partsOf(value, profile));
  }

  /** `decimal.Parse`. The default styles are `Number`. */
  static parse(text: string, options?: ParseOptions): Decimal {
    return new Decimal(parseWith(decimalParser, text, options));
  }

  /** `decimal.TryParse`: `undefined` where {@link Decimal.parse} would find the text malformed or too large. */
  static tryParse(text: string, options?: ParseOptions): Decimal | undefined {
    const parts = tryParseWith(decimalParser, text, options);
    return parts && new Decimal(parts);
  }

  /** `new decimal(int[])` */
  static fromBits(bits: ArrayLike<number>): Decimal {
    return new Decimal(fromBits(bits));
  }

  /** `new decimal(lo, mid, hi, isNegative, scale)` */
  static fromParts(lo: number, mid: number, hi: number, isNegative: boolean, scale: number): Decimal {
    if (typeof isNegative !== "boolean") throw wrongType("isNegative", "a boolean", isNegative);
    const checkedScale = checkDigits("scale", scale, MAX_SCALE);
    return new Decimal(
      fromWords(checkWord("lo", lo), checkWord("mid", mid), checkWord("hi", hi), isNegative, checkedScale),
    );
  }

  /** `decimal.Compare`, which can be passed to `sort`. */
  static compare(a: DecimalLike, b: DecimalLike): Sign {
    return compare(partsOf(a), partsOf(b));
  }

  /** `Math.Min`, which gives `b` when the two are equal. */
  static min(a: DecimalLike, b: DecimalLike): Decimal {
    return Decimal.from(compare(partsOf(a), partsOf(b)) < 0 ? a : b);
  }

  /** `Math.Max`, which gives `a` when the two are equal. */
  static max(a: DecimalLike, b: DecimalLike): Decimal {
    return Decimal.from(compare(partsOf(a), partsOf(b)) >= 0 ? a : b);
  }

  /** The number of places: 2 for 1.50. */
  get scale(): number {
    return this.parts.scale;
  }

  /** `Math.Sign`: 0 for either zero. */
  get sign(): Sign {
    return signOf(this.parts);
  }

  /** The sign bit, which a zero can have too. */
  get isNegative(): boolean {
    return this.parts.negative;
  }

  add(other: DecimalLike): Decimal {
    const addend = partsOf(other);
    return new Decimal(add(this.parts, addend, addend.negative));
  }

  subtract(other: DecimalLike): Decimal {
    const subtrahend = partsOf(other);
    return new Decimal(add(this.parts, subtrahend, !subtrahend.negative));
  }

  multiply(other: DecimalLike): Decimal {
    return new Decimal(multiply(this.parts, partsOf(other)));
  }

  divide(other: DecimalLike): Decimal {
    return new Decimal(divide(this.parts, partsOf(other)));
  }

  remainder(other: DecimalLike, options?: ProfileOptions): Decimal {
    const profile = profileOf(options);
    return new Decimal(remainder(this.parts, partsOf(other, profile), profile));
  }

  negate(): Decimal {
    return new Decimal(withSign(this.parts, !this.parts.negative));
  }

  abs(): Decimal {
    return new Decimal(withSign(this.parts, false));
  }

  floor(): Decimal {
    return new Decimal(round(this.parts, 0, "ToNegativeInfinity"));
  }

  ceiling(): Decimal {
    return new Decimal(round(this.parts, 0, "ToPositiveInfinity"));
  }

  truncate(): Decimal {
    return new Decimal(round(this.parts, 0, "ToZero"));
  }

  /** `Math.Round`: at most `digits` places. It never adds zeros; {@link Decimal.withScale} does. */
  round(digits = 0, mode: MidpointRounding = "ToEven", options?: ProfileOptions): Decimal {
    return new Decimal(
      round(this.parts, checkDigits("digits", digits, MAX_SCALE), checkMode(mode, profileOf(options))),
    );
  }

  /** Exactly `scale` places, rounding or adding zeros. An OverflowException if the zeros do not fit. */
  withScale(scale: number, mode: MidpointRounding = "ToEven"): Decimal {
    return new Decimal(
      withScale(this.parts, checkDigits("scale", scale, MAX_SCALE), checkMode(mode, profileOf(undefined))),
    );
  }

  /** The same value at its smallest scale: 1.500 becomes 1.5. */
  withoutTrailingZeros(): Decimal {
    return new Decimal(withoutTrailingZeros(this.parts));
  }

  /** -1, 0 or 1. The scale and a zero's sign do not count. */
  compare(other: DecimalLike): Sign {
    return compare(this.parts, partsOf(other));
  }

  equals(other: DecimalLike): boolean {
    return this.compare(other) === 0;
  }

  /** `decimal.GetBits` */
  getBits(): DecimalBits {
    return toBits(this.parts);
  }

  /** C#'s `(double)value`. */
  toNumber(options?: ProfileOptions): number {
    return toDouble(this.parts, profileOf(options));
  }

  toString(format?: FormatOrOptions, options?: FormatOptions): string {
    return applyFormatter(decimalFormatter, this.parts, format, options);
  }

  /** A string, since a JSON number would lose digits and the scale when JavaScript reads it. */
  toJSON(): string {
    return this.toString();
  }

  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this.toString();
    throw new TypeError(
      "Operators would turn a Decimal into a double. Use add(), compare(), toString() or toNumber().",
    );
  }
}

finishClass(Decimal, "Decimal", String);

function partsOf(value: DecimalLike, profile?: Profile): DecimalParts {
  if (value instanceof Decimal) return value.parts;
  if (typeof value === "string") return parseWith(decimalParser, value, { styles: NumberStyles.Float });
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return fromInteger(value);
  if (typeof value === "number") return fromFloat(value, DOUBLE_DIGITS, profile ?? profileOf(undefined));
  const cloned = partsInClone(value);
  if (cloned) return cloned;
  throw wrongType("value", "a Decimal, a string, a bigint or a number", value);
}
