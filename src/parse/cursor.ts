import type { NumberFormat } from "../culture/culture.ts";
import type { Profile } from "../profile.ts";

const DASHES = "\u2012\u207b\u208b\u2212\u2796\ufe63\uff0d";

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

  constructor(readonly text: string) {}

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
