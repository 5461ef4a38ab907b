import type { NumberFormat } from "../culture/culture.ts";
import type { Profile } from "../profile.ts";

export type Sign = "+" | "-";

const DASHES = "\u2012\u207b\u208b\u2212\u2796\ufe63\uff0d";
const SPACES: readonly number[] = [32, 0xa0, 0x202f];

/** Whether a plain hyphen may stand for the culture's minus sign. */
function allowsHyphen({ negativeSign }: NumberFormat, profile: Profile): boolean {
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
    const length = this.lengthOfMatch(symbol);
    this.position += length;
    return length > 0;
  }

  takeSign(info: NumberFormat): Sign | undefined {
    const plus = this.lengthOfMatch(info.positiveSign);
    const minus = plus > 0 && !this.profile.longerSignWins ? 0 : this.lengthOfMatch(info.negativeSign);
    this.position += Math.max(plus, minus);
    if (plus + minus > 0) return minus > plus ? "-" : "+";
    return allowsHyphen(info, this.profile) && this.skipExactly("-") ? "-" : undefined;
  }

  /** The sign of an integer in the default styles. */
  takePlainSign(info: NumberFormat): Sign | undefined {
    if (this.profile.sharedIntegerSigns) return this.takeSign(info);
    if (allowsHyphen(info, this.profile) && this.skipExactly("-")) return "-";
    return this.skipExactly(info.positiveSign) ? "+" : this.skipExactly(info.negativeSign) ? "-" : undefined;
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

  private lengthOfMatch(symbol: string): number {
    let length = 0;
    for (; length < symbol.length; length++) {
      const wanted = symbol.charCodeAt(length);
      if (wanted === 0 && !this.profile.nulsInSymbols) break;
      const found = this.peek(length);
      if (found !== wanted && !standsForSpace(found, wanted, this.profile)) return 0;
    }
    return length;
  }

  private peek(ahead = 0): number {
    return this.position + ahead < this.text.length ? this.text.charCodeAt(this.position + ahead) : -1;
  }
}

function standsForSpace(found: number, wanted: number, profile: Profile): boolean {
  if (profile.interchangeableSpaces) return SPACES.includes(found) && SPACES.includes(wanted);
  return found === 32 && (wanted === 0xa0 || (wanted === 0x202f && profile.spaceForNarrowSpace));
}
