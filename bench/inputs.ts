import { DateOnly, DateTime, DateTimeOffset, Decimal, TimeOnly, TimeSpan } from "dotnet-parity";
import fc from "fast-check";

/** The values of one pass. */
export const COUNT = 1024;
/** V8 remembers the texts of up to 16,384 numbers, so rows that print numbers go through more than that. */
const MANY = 64 * COUNT;

/** The same values on both sides, which each reads from the same texts. */
export interface Input<Value> {
  readonly texts: readonly string[];
  readonly values: readonly Value[];
  /** C# that reads one from `text`. */
  readonly csharp: string;
  /** With all the values that were drawn, rather than those of one pass. */
  readonly many: () => Input<Value>;
}

export function inputOf<Value>(texts: readonly string[], read: (text: string) => Value, csharp: string): Input<Value> {
  const first = (count: number): Input<Value> => {
    // Through JSON, so that each is one flat string, as text from outside is.
    const flat: string[] = JSON.parse(JSON.stringify(texts.slice(0, count)));
    return { texts: flat, values: flat.map((text) => read(text)), csharp, many: () => (all ??= first(MANY)) };
  };
  let all: Input<Value> | undefined;
  return first(COUNT);
}

export function textsOf<Value>({ values }: Input<Value>, write: (value: Value) => string = String): Input<string> {
  return inputOf(values.map(write), String, "text");
}

function sample<Value>(values: fc.Arbitrary<Value>, count: number): Value[] {
  return fc.sample(fc.noBias(values), { seed: 1, numRuns: count });
}

function between(least: bigint, most: bigint, count = COUNT): string[] {
  return sample(fc.bigInt(least, most), count).map(String);
}

function withPoint([coefficient, places]: [bigint, number]): string {
  const digits = `${coefficient}`.padStart(places + 1, "0");
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** Up to six digits before the point, and two or four after it. */
const MONEY: string[] = sample(
  fc
    .tuple(fc.integer({ min: 1, max: 6 }), fc.constantFrom(2, 4))
    .chain(([whole, places]) => fc.tuple(fc.bigInt(1n, 10n ** BigInt(whole + places) - 1n), fc.constant(places))),
  MANY,
).map(withPoint);

/** 28 digits, with the point where no product or quotient overflows. */
const WIDE: string[] = sample(
  fc.tuple(fc.bigInt(10n ** 27n, 10n ** 28n - 1n), fc.integer({ min: 15, max: 24 })),
  MANY,
).map(withPoint);

/** With every bit in use. */
const FULL = between(10n ** 17n, 10n ** 18n, MANY);
const near = (exponent: number) => FULL.map((digits) => `${digits}e${exponent - 17}`);
const doublesOf = (texts: string[]) => inputOf(texts, Number, "double.Parse(text)");
const singlesOf = (texts: string[]) => inputOf(texts, (text) => Math.fround(+text), "(float)double.Parse(text)");
const bigintsOf = (type: string, least: bigint, most: bigint) =>
  inputOf(between(least, most), BigInt, `${type}.Parse(text)`);

export const doubles = doublesOf(MONEY);
export const fullDoubles = doublesOf(near(3));
export const hugeDoubles = doublesOf(near(204));
export const tinyDoubles = doublesOf(near(-204));
export const singles = singlesOf(MONEY);
export const tinySingles = singlesOf(near(-26));
export const hugeSingles = singlesOf(near(30));
export const halves = inputOf(between(1n, 2047n), (text) => +text / 64, "(Half)(double.Parse(text) / 64)");
export const decimals = inputOf(MONEY, Decimal.parse, "decimal.Parse(text)");
export const wideDecimals = inputOf(WIDE, Decimal.parse, "decimal.Parse(text)");
export const bytes = inputOf(between(0n, 255n), Number, "byte.Parse(text)");
export const int32s = inputOf(between(-9_999_999n, 9_999_999n, MANY), Number, "int.Parse(text)");
export const int64s = bigintsOf("long", -(2n ** 63n), 2n ** 63n - 1n);
export const uint64s = bigintsOf("ulong", 0n, 2n ** 64n - 1n);
export const int128s = bigintsOf("Int128", -(2n ** 127n), 2n ** 127n - 1n);
export const bigIntegers = bigintsOf("BigInteger", 10n ** 99n, 10n ** 100n);

/** From 2020 to 2025. */
const RECENT = between(637_134_336_000_000_000n, 639_028_224_000_000_000n);
const dateTimesOf = (texts: string[]) =>
  inputOf(texts, (text) => DateTime.fromTicks(BigInt(text), "Utc"), "new DateTime(long.Parse(text), DateTimeKind.Utc)");
const spansOf = (most: bigint) =>
  inputOf(between(-most, most), (text) => TimeSpan.fromTicks(BigInt(text)), "new TimeSpan(long.Parse(text))");

export const ticks = inputOf(RECENT, BigInt, "long.Parse(text)");
export const dateTimes = dateTimesOf(RECENT);
export const farDateTimes = dateTimesOf(between(10n ** 15n, 315n * 10n ** 16n));
export const offsets = inputOf(
  RECENT,
  (text) => DateTimeOffset.fromTicks(BigInt(text), TimeSpan.fromHours(2)),
  "new DateTimeOffset(long.Parse(text), TimeSpan.FromHours(2))",
);
export const dates = inputOf(
  between(737_424n, 739_616n),
  (text) => DateOnly.fromDayNumber(+text),
  "DateOnly.FromDayNumber(int.Parse(text))",
);
export const times = inputOf(
  between(0n, 863_999_999_999n),
  (text) => TimeOnly.fromTicks(+text),
  "new TimeOnly(long.Parse(text))",
);
/** Up to three days, and up to 10,000 years. */
export const spans = spansOf(2_592_000_000_000n);
export const longSpans = spansOf(3n * 10n ** 18n);
