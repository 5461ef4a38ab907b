import { quote } from "../arguments.ts";
import { Mistake } from "./exception.ts";

export const QUOTE = 34;
const BACKSLASH = 92;

/** Whether a string stands in JSON as it is. Surrogates are left to those who can tell a pair. */
export function isVerbatim(text: string): boolean {
  return !/[^ !#-[\]-\ud7ff\ue000-\uffff]/.test(text);
}

/** JSON text, and how far it has been read. */
export class Scanner {
  index = 0;

  constructor(readonly text: string) {}

  /** The next character's code after any white space, which is not taken; -1 at the end. */
  peek(): number {
    const unit = this.unitAt(this.index);
    return unit > 32 ? unit : this.peekPastWhite();
  }

  /** Takes one character, if it is next. */
  take(unit: number): boolean {
    const isNext = this.peek() === unit;
    if (isNext) this.index++;
    return isNext;
  }

  takeWord(word: string): boolean {
    const isNext = this.peek() === word.charCodeAt(0) && this.text.startsWith(word, this.index);
    if (isNext) this.index += word.length;
    return isNext;
  }

  /** Takes a string, if it is the given one and needs no escape. No string is made, which is most of a key's cost. */
  takeString(expected: string): boolean {
    const { text, index } = this;
    if (this.unitAt(index + expected.length + 1) !== QUOTE) return false;
    for (let offset = 0; offset < expected.length; offset++)
      if (text.charCodeAt(index + 1 + offset) !== expected.charCodeAt(offset)) return false;
    this.index += expected.length + 2;
    return true;
  }

  /** The next character is its opening quote. */
  readString(): string {
    const { text, index: start } = this;
    let isPlain = true;
    for (let end = start + 1; end < text.length; end++) {
      const unit = text.charCodeAt(end);
      if (unit === QUOTE) {
        const value = isPlain ? text.slice(start + 1, end) : this.unescaped(text.slice(start, end + 1));
        this.index = end + 1;
        return value;
      }
      if (unit === BACKSLASH) end++;
      if (unit === BACKSLASH || unit < 32) isPlain = false;
    }
    throw this.unexpected("a string that ends");
  }

  /** A number as it is written, or nothing if none is next. */
  readNumber(): string {
    const start = this.index;
    let end = this.unitAt(start) === 45 ? start + 1 : start;
    end = this.unitAt(end) === 48 ? end + 1 : this.afterDigits(end);
    if (end >= 0 && this.unitAt(end) === 46) end = this.afterDigits(end + 1);
    if (end >= 0 && (this.unitAt(end) | 32) === 101) {
      const sign = this.unitAt(end + 1);
      end = this.afterDigits(sign === 43 || sign === 45 ? end + 2 : end + 1);
    }
    if (end < 0) return "";
    this.index = end;
    return this.text.slice(start, end);
  }

  unexpected(expected: string): Mistake {
    const { text, index } = this;
    const lines = text.slice(0, index).split("\n");
    const found = index < text.length ? quote(text.slice(index, index + 24)) : "the end";
    return new Mistake(
      `Expected ${expected}, but found ${found} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}.`,
    );
  }

  private peekPastWhite(): number {
    for (; ; this.index++) {
      const unit = this.unitAt(this.index);
      if (unit !== 32 && unit !== 10 && unit !== 13 && unit !== 9) return unit;
    }
  }

  /** -1 unless there is at least one. */
  private afterDigits(start: number): number {
    let end = start;
    for (let unit = this.unitAt(end); unit >= 48 && unit <= 57; unit = this.unitAt(end)) end++;
    return end > start ? end : -1;
  }

  private unitAt(index: number): number {
    return index < this.text.length ? this.text.charCodeAt(index) : -1;
  }

  private unescaped(literal: string): string {
    try {
      return JSON.parse(literal);
    } catch {
      throw this.unexpected("a string with valid escapes and no raw control character");
    }
  }
}
