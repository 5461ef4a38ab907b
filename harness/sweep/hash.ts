// No UTF-16 unit is this large, so where an answer ends, and its kind, are part of what is hashed.
const END_OF_TEXT = 0x10000;
const END_OF_ERROR = 0x10001;

/**
 * 64 bits for a run of answers; dotnet-oracle/AnswerHash.cs is the counterpart. A step can be undone given its unit, and
 * takes different units to different states, so one wrong unit always shows. Other differences have to cancel in all 64
 * bits. SHA-256 would need OpenSSL in the oracle, which the older runtimes cannot load.
 */
export class AnswerHash {
  private low = 0x243f6a88;
  private high = 0x13198a2e;

  addText(text: string): void {
    this.add(text, END_OF_TEXT);
  }

  addError(name: string): void {
    this.add(name, END_OF_ERROR);
  }

  toString(): string {
    return [this.high, this.low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
  }

  private add(text: string, end: number): void {
    let { low, high } = this;
    const { length } = text;
    for (let index = 0; index <= length; index++) {
      low = Math.imul(low ^ (index < length ? text.charCodeAt(index) : end), 0x9e3779b1);
      low = (((low << 15) | (low >>> 17)) + high) | 0;
      high = Math.imul(high ^ low, 0x85ebca77);
      high = (high << 13) | (high >>> 19);
    }
    this.low = low;
    this.high = high;
  }
}
