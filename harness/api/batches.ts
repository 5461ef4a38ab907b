interface Call<Item, Result> {
  readonly item: Item;
  readonly resolve: (result: Result) => void;
  readonly reject: (error: unknown) => void;
}

/** The oracle has one timeout for a whole batch. */
const BATCH_SIZE = 500;

/** Joins the calls that are made together, or while a batch is out, into one call of `answerAll`. */
export class Batches<Item, Result> {
  private readonly waiting: Call<Item, Result>[] = [];
  private draining: Promise<void> | undefined;

  constructor(private readonly answerAll: (items: Item[]) => Promise<Result[]>) {}

  ask(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      // Not a timer, which a test may have faked.
      this.draining ??= Promise.resolve().then(() => this.drain());
    });
  }

  /** Resolves once every call so far has its answer. */
  async settled(): Promise<void> {
    await this.draining;
  }

  private async drain(): Promise<void> {
    while (this.waiting.length > 0) {
      const calls = this.waiting.splice(0, BATCH_SIZE);
      try {
        const results = await this.answerAll(calls.map(({ item }) => item));
        for (const [index, { resolve }] of calls.entries()) resolve(results[index] as Result);
      } catch (error) {
        for (const { reject } of calls) reject(error);
      }
    }
    this.draining = undefined;
  }
}
