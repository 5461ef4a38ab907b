/** Numbers the names of a small set as they first come, so that several of them make one number for a key. */
export class Numbering {
  private readonly numbers = new Map<string | undefined, number>();

  /** `limit` is more than there are names. */
  constructor(readonly limit: number) {}

  /** The key so far, followed by this name. */
  append(key: number, name: string | undefined): number {
    let number = this.numbers.get(name);
    if (number === undefined) {
      number = this.numbers.size;
      if (number === this.limit) throw new RangeError(`There are more than ${this.limit} names such as ${name}.`);
      this.numbers.set(name, number);
    }
    return key * this.limit + number;
  }
}
