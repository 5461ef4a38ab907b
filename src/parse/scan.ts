import type { NumberFormat } from "../culture/culture.ts";
import { numberIn } from "../digits/digits.ts";
import type { Profile } from "../profile.ts";
import { Cursor, type Sign } from "./cursor.ts";
import { NumberStyles } from "./styles.ts";

/** What the text says, before any type's limits: ±0.`digits` × 10^`point`. */
export interface ScannedNumber {
  readonly negative: boolean;
  /** Without leading zeros, with trailing ones. */
  readonly digits: string;
  readonly point: number;
  readonly hasDecimalPoint: boolean;
}

/** Stands for any exponent that an Int32 cannot hold. It is past every type's range, whatever digits come with it. */
export const HUGE_EXPONENT: number = 2 ** 32;

/** Reads `[white, sign, (, currency] digits [. digits] [e±digits] [white, sign, ), currency]` as the styles allow. */
export function scanNumber(
  text: string,
  styles: number,
  info: NumberFormat,
  profile: Profile,
): ScannedNumber | undefined {
  return new Scanner(text, styles, info, profile).scan();
}

class Scanner extends Cursor {
  declare private sign: Sign | undefined;
  declare private inParentheses: boolean;
  declare private sawCurrency: boolean;
  declare private readonly styles: number;
  declare private readonly info: NumberFormat;

  constructor(text: string, styles: number, info: NumberFormat, profile: Profile) {
    super(text, profile);
    this.sign = undefined;
    this.inParentheses = this.sawCurrency = false;
    this.styles = styles;
    this.info = info;
  }

  scan(): ScannedNumber | undefined {
    while (this.skipPrefix());
    let whole = this.takeDigits();
    let hasDecimalPoint = this.skipDecimalPoint();
    while (!hasDecimalPoint && whole !== "" && this.skipGroupSeparator()) {
      whole += this.takeDigits();
      hasDecimalPoint = this.skipDecimalPoint();
    }
    const all = hasDecimalPoint ? whole + this.takeDigits() : whole;
    if (all === "") return undefined;
    const exponent = this.takeExponent();
    while (this.position < this.text.length && this.skipSuffix());
    if (this.inParentheses || !this.isAtEnd()) return undefined;

    let zeros = 0;
    while (zeros < all.length && all.charCodeAt(zeros) === 48) zeros++;
    return {
      negative: this.sign === "-",
      digits: all.slice(zeros),
      point: whole.length - zeros + exponent,
      hasDecimalPoint,
    };
  }

  private skipPrefix(): boolean {
    // White space may follow a sign only after a currency symbol, or in a culture that writes `- 1`.
    const whiteFits = this.sign === undefined || this.sawCurrency || this.info.numberNegativePattern === 2;
    if (whiteFits && this.allows(NumberStyles.AllowLeadingWhite) && this.skipWhite()) return true;
    if (this.skipSign(NumberStyles.AllowLeadingSign)) return true;
    if (this.sign === undefined && this.allows(NumberStyles.AllowParentheses) && this.skipExactly("(")) {
      this.sign = "-";
      this.inParentheses = true;
      return true;
    }
    return this.skipCurrency();
  }

  private skipSuffix(): boolean {
    if (this.allows(NumberStyles.AllowTrailingWhite) && this.skipWhite()) return true;
    if (this.skipSign(NumberStyles.AllowTrailingSign)) return true;
    if (this.inParentheses && this.skipExactly(")")) {
      this.inParentheses = false;
      return true;
    }
    return this.skipCurrency();
  }

  private skipSign(style: number): boolean {
    if (this.sign !== undefined || !this.allows(style)) return false;
    this.sign = this.takeSign(this.info);
    return this.sign !== undefined;
  }

  private skipCurrency(): boolean {
    if (this.sawCurrency || !this.allows(NumberStyles.AllowCurrencySymbol)) return false;
    this.sawCurrency = this.skipSymbol(this.info.currencySymbol);
    return this.sawCurrency;
  }

  private skipDecimalPoint(): boolean {
    const { currencyDecimalSeparator, numberDecimalSeparator } = this.info;
    return (
      this.allows(NumberStyles.AllowDecimalPoint) &&
      this.skipSeparator(currencyDecimalSeparator, numberDecimalSeparator)
    );
  }

  private skipGroupSeparator(): boolean {
    const { currencyGroupSeparator, numberGroupSeparator } = this.info;
    return this.allows(NumberStyles.AllowThousands) && this.skipSeparator(currencyGroupSeparator, numberGroupSeparator);
  }

  /** Once a currency symbol has been seen, only the currency's separator will do. */
  private skipSeparator(ofCurrency: string, ofNumber: string): boolean {
    if (this.allows(NumberStyles.AllowCurrencySymbol) && this.skipSymbol(ofCurrency)) return true;
    return !this.sawCurrency && this.skipSymbol(ofNumber);
  }

  private takeExponent(): number {
    const start = this.position;
    if (!this.allows(NumberStyles.AllowExponent) || (this.peek() | 32) !== 101) return 0;
    this.position++;
    const sign = this.takeSign(this.info);
    const digits = this.takeDigits();
    // Without digits the letter may still begin a currency symbol.
    if (digits === "") this.position = start;
    const written = numberIn(digits, 0, digits.length);
    const { longExponents } = this.profile;
    const magnitude = written <= (longExponents ? 2 ** 31 - 1 : 1000) ? written : longExponents ? HUGE_EXPONENT : 9999;
    return sign === "-" ? -magnitude : magnitude;
  }

  private allows(style: number): boolean {
    return (this.styles & style) !== 0;
  }
}
