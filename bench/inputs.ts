import fc from "fast-check";

export const COUNT = 1024;

function sample(shape: fc.Arbitrary<[digits: bigint, places: number]>): string[] {
  return fc.sample(fc.noBias(shape), { seed: 1, numRuns: COUNT }).map(([coefficient, places]) => {
    const digits = `${coefficient}`.padStart(places + 1, "0");
    // Through JSON, so that each is one flat string, as text from outside is.
    return JSON.parse(`"${digits.slice(0, -places)}.${digits.slice(-places)}"`);
  });
}

/** Up to six digits before the point, and two or four after it. */
export const MONEY: string[] = sample(
  fc
    .tuple(fc.integer({ min: 1, max: 6 }), fc.constantFrom(2, 4))
    .chain(([whole, places]) => fc.tuple(fc.bigInt(1n, 10n ** BigInt(whole + places) - 1n), fc.constant(places))),
);

/** 28 digits, with the point where no product or quotient overflows. */
export const WIDE: string[] = sample(
  fc.tuple(fc.bigInt(10n ** 27n, 10n ** 28n - 1n), fc.integer({ min: 15, max: 24 })),
);
