import { isWhiteAt } from "../../white-space.ts";
import { MISSING } from "./reading.ts";

/** A text, and how far it has been read. */
export class TextReader {
  index = 0;

  constructor(readonly text: string) {}

  isAtEnd(): boolean {
    return this.index >= this.text.length;
  }

  /** Empty at the end. */
  peek(): string {
    return this.index < this.text.length ? this.text.charAt(this.index) : "";
  }

  take(expected: string): boolean {
    const isThere = expected.length === 1 ? this.peek() === expected : this.text.startsWith(expected, this.index);
    if (isThere) this.index += expected.length;
    return isThere;
  }

  skipWhite(): void {
    while (isWhiteAt(this.text, this.index)) this.index++;
  }

  /** How many ASCII digits come next, up to `most`. */
  countDigits(most = Infinity): number {
    let count = 0;
    while (count < most && this.isDigitAt(this.index + count)) count++;
    return count;
  }

  /** As many digits as there are, up to `most`; or {@link MISSING}, if fewer than `least`. */
  takeNumber(least: number, most: number = least): number {
    const { text, index: start } = this;
    let value = 0;
    let end = start;
    for (; end - start < most && end < text.length; end++) {
      const digit = text.charCodeAt(end) - 48;
      if (digit < 0 || digit > 9) break;
      value = 10 * value + digit;
    }
    this.index = end;
    return end - start >= least ? value : MISSING;
  }

  /** Up to `most` digits of a second, in ticks; or {@link MISSING}, if fewer than `least`. */
  takeFraction(least: number, most: number): number {
    const start = this.index;
    let ticks = this.takeNumber(least, most);
    for (let count = this.index - start; count < 7 && ticks > 0; count++) ticks *= 10;
    return ticks;
  }

  private isDigitAt(index: number): boolean {
    const unit = index < this.text.length ? this.text.charCodeAt(index) : 0;
    return unit >= 48 && unit <= 57;
  }
}
