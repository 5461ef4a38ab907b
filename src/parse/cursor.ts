import type { NumberFormat } from "../culture/culture.ts";
import type { Profile } from "../profile.ts";

const DASHES = "\u2012\u207b\u208b\u2212\u2796\ufe63\uff0d";
const SPACES: readonly number[] = [32, 0xa0, 0x202f];

/** Whether a plain hyphen may stand for the culture's minus sign. */
export function allowsHyphen({ negativeSign }: NumberFormat, profile: Profile): boolean {
  return profile.lenientSymbols && negativeSign.length === 1 && DASHES.includes(negativeSign);
}

/** ASCII white space only. */
export function isWhite(unit: number): boolean {
  return unit === 32 || (unit >= 9 && unit <= 13);
}

/** A position in text. Each `skip` moves past what it names, and says whether that was there. */
export class Cursor {
  position = 0;

  constructor(
    readonly text: string,
    protected readonly profile: Profile,
  ) {}

  skipWhite(): boolean {
    const start = this.position;
    while (isWhite(this.peek())) this.position++;
    return this.position > start;
  }

  skipExactly(symbol: string): boolean {
    const found = symbol !== "" && this.text.startsWith(symbol, this.position);
    if (found) this.position += symbol.length;
    return found;
  }

  /** An empty symbol never matches. A plain space matches a no-break one, since that is what people type. */
  skipSymbol(symbol: string): boolean {
    let length = 0;
    for (; length < symbol.length && symbol.charCodeAt(length) !== 0; length++) {
      const wanted = symbol.charCodeAt(length);
      const found = this.peek(length);
      if (found !== wanted && !standsForSpace(found, wanted, this.profile)) return false;
    }
    this.position += length;
    return length > 0;
  }

  /** Moves past any sign, as an integer in the default styles or a hexadecimal float has it. True for a minus. */
  takeMinus(info: NumberFormat): boolean {
    if (allowsHyphen(info, this.profile) && this.skipExactly("-")) return true;
    const skip = (sign: string) =>
      this.profile.interchangeableSpaces ? this.skipSymbol(sign) : this.skipExactly(sign);
    return !skip(info.positiveSign) && skip(info.negativeSign);
  }

  /** ASCII digits only; empty if there are none. */
  takeDigits(): string {
    const start = this.position;
    for (let unit = this.peek(); unit >= 48 && unit <= 57; unit = this.peek()) this.position++;
    return this.text.slice(start, this.position);
  }

  /** .NET ignores NULs at the end. */
  isAtEnd(): boolean {
    for (let index = this.position; index < this.text.length; index++) {
      if (this.text.charCodeAt(index) !== 0) return false;
    }
    return true;
  }

  protected peek(ahead = 0): number {
    return this.position + ahead < this.text.length ? this.text.charCodeAt(this.position + ahead) : -1;
  }
}

function standsForSpace(found: number, wanted: number, profile: Profile): boolean {
  if (profile.interchangeableSpaces) return SPACES.includes(found) && SPACES.includes(wanted);
  return found === 32 && (wanted === 0xa0 || (wanted === 0x202f && profile.spaceForNarrowSpace));
}
