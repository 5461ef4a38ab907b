import type { NumberFormat } from "../culture/culture.ts";
import type { Profile } from "../profile.ts";

export type Sign = "+" | "-";

const HYPHEN = 45;
const DASHES = "\u2012\u207b\u208b\u2212\u2796\ufe63\uff0d";
const SPACES: readonly number[] = [32, 0xa0, 0x202f];

/** ASCII white space only. */
export function isWhite(unit: number): boolean {
  return unit === 32 || (unit >= 9 && unit <= 13);
}

/** A position in text. Each `skip` moves past what it names, and says whether that was there. */
export class Cursor {
  // Declared only: fields that a class defines are slow to set up once it has a subclass.
  declare position: number;
  declare readonly text: string;
  declare protected readonly profile: Profile;

  constructor(text: string, profile: Profile) {
    this.position = 0;
    this.text = text;
    this.profile = profile;
  }

  skipWhite(): boolean {
    const start = this.position;
    while (isWhite(this.peek())) this.position++;
    return this.position > start;
  }

  skipExactly(symbol: string): boolean {
    const found = symbol !== "" && this.peek() === symbol.charCodeAt(0) && this.text.startsWith(symbol, this.position);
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
    return this.skipHyphen(info) ? "-" : undefined;
  }

  /** The sign of an integer in the default styles. */
  takePlainSign(info: NumberFormat): Sign | undefined {
    if (this.profile.sharedIntegerSigns) return this.takeSign(info);
    if (this.skipHyphen(info)) return "-";
    return this.skipExactly(info.positiveSign) ? "+" : this.skipExactly(info.negativeSign) ? "-" : undefined;
  }

  /** ASCII digits only; empty if there are none. */
  takeDigits(): string {
    const { text, position: start } = this;
    let end = start;
    while (end < text.length && (text.charCodeAt(end) - 48) >>> 0 <= 9) end++;
    this.position = end;
    return text.slice(start, end);
  }

  /** .NET ignores NULs at the end. */
  isAtEnd(): boolean {
    for (let index = this.position; index < this.text.length; index++) {
      if (this.text.charCodeAt(index) !== 0) return false;
    }
    return true;
  }

  /** A plain hyphen may stand for a minus sign that is some other dash. */
  private skipHyphen({ negativeSign }: NumberFormat): boolean {
    if (this.peek() !== HYPHEN || !this.profile.lenientSymbols || negativeSign.length !== 1) return false;
    return DASHES.includes(negativeSign) && this.skipExactly("-");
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

  protected peek(ahead = 0): number {
    return this.position + ahead < this.text.length ? this.text.charCodeAt(this.position + ahead) : -1;
  }
}

function standsForSpace(found: number, wanted: number, profile: Profile): boolean {
  if (found !== 32 && found < 0xa0) return false;
  if (profile.interchangeableSpaces) return SPACES.includes(found) && SPACES.includes(wanted);
  return found === 32 && (wanted === 0xa0 || (wanted === 0x202f && profile.spaceForNarrowSpace));
}
