import { CannotRunError } from "../cannot-run.ts";
import { isFloat } from "../cases/case.ts";
import { isLocal, withAllDigits } from "../cases/time-values.ts";
import { readFloat, readScaled, valueProblem, writeScaled } from "../cases/values.ts";
import type { Share } from "../run/blocks.ts";
import type { Walk } from "../subjects/subject.ts";
import { figure } from "../text/count.ts";
import { quoteShort } from "../text/visible.ts";
import { type Domain, endsOf, FIRST_DAY, placeOf, type SweptType } from "./domain.ts";
import type { Span } from "./spans.ts";

/** Every value from one to another, in each format and culture. */
export interface SweepRange {
  readonly type: SweptType;
  /** Default: the type's first. */
  readonly from?: string | undefined;
  /** Included. Default: the type's last. */
  readonly to?: string | undefined;
  /** `""` is the default format. */
  readonly formats: readonly string[];
  /** `""` is the invariant culture. */
  readonly cultures: readonly string[];
}

/** For one shard: sixteen times the singles, and hours of work at best. */
const MAX_CASES = 2n ** 36n;

/** The cases of a range, numbered from 0: all its values in one format and culture, then all in the next. */
export class SweptCases {
  readonly size: number;
  /** The numbers of the shard's cases. */
  readonly span: Span;
  /** The first case of each format and culture. */
  readonly starts: readonly Walk[];
  private readonly values: number;

  /** Throws a {@link CannotRunError} if the range is none, or is too large. */
  constructor(range: SweepRange, { index, count }: Share = { index: 1, count: 1 }) {
    const { domain, first, last } = placesOf(range);
    this.starts = range.cultures.flatMap((culture) =>
      range.formats.map((format): Walk => {
        const provider = { format: format || undefined, culture: culture || undefined };
        return { op: "walk", ...domain, first: `${first}`, count: 1, ...provider };
      }),
    );
    const values = last - first + 1n;
    const size = values * BigInt(this.starts.length);
    if (size > MAX_CASES * BigInt(count)) throw tooLarge(values, size);
    this.values = Number(values);
    this.size = Number(size);
    const edge = (part: number) => Number((size * BigInt(part)) / BigInt(count));
    this.span = [edge(index - 1), edge(index)];
  }

  /** From the span's start, as far as its end or the last value, whichever comes first. */
  walkOf([start, end]: Span): Walk {
    const offset = start % this.values;
    const walk = this.starts[(start - offset) / this.values] as Walk;
    const count = Math.min(end - start, this.values - offset);
    return { ...walk, first: `${BigInt(walk.first) + BigInt(offset)}`, count };
  }
}

function placesOf(range: SweepRange): { domain: Domain; first: bigint; last: bigint } {
  const { type } = range;
  const [from, to] = [readEnd(type, "--from", range.from), readEnd(type, "--to", range.to)];
  const domain = { type, value: originOf(type, from, to) };
  const [least, most] = endsOf(type);
  const first = from === undefined ? least : placeOf(domain, from);
  const last = to === undefined ? most : placeOf(domain, to);
  if (first > last) throw new CannotRunError(`--from ${range.from} comes after --to ${range.to}.`);
  if (first < least || last > most)
    throw new CannotRunError(`A decimal cannot hold both --from and --to at the scale of ${domain.value}.`);
  return { domain, first, last };
}

function readEnd(type: SweptType, flag: string, given: string | undefined): string | undefined {
  if (given === undefined) return undefined;
  const text = type === "datetime" ? withAllDigits(type, given) : given;
  const problem = valueProblem(type, text) ?? endProblem(type, text);
  if (problem) throw new CannotRunError(`${flag} must be ${problem} for ${type}, but is ${quoteShort(given)}.`);
  return text;
}

function endProblem(type: SweptType, text: string): string | undefined {
  if (type === "datetime" && isLocal(text)) return "a date without an offset";
  if (!isFloat(type)) return undefined;
  if (text === "NaN") return "a number or an infinity";
  return Number.isFinite(readFloat(type, text)) || text.includes("Infinity") ? undefined : "within the range";
}

function originOf(type: SweptType, from: string | undefined, to: string | undefined): string {
  if (type === "dateonly") return FIRST_DAY;
  if (type === "datetime") return withAllDigits(type, FIRST_DAY + (from ?? to ?? "").slice(FIRST_DAY.length));
  if (type !== "decimal") return "0";
  return writeScaled(false, 0n, Math.max(readScaled(from ?? "0").scale, readScaled(to ?? "0").scale));
}

function tooLarge(values: bigint, size: bigint): CannotRunError {
  const exactly = (count: bigint) => count.toLocaleString("en-US");
  const cases = size === values ? "" : `, which make ${exactly(size)} cases`;
  return new CannotRunError(
    `The range is too large to finish: it has ${exactly(values)} values${cases}. A sweep, or each of its shards, takes at most ${figure(Number(MAX_CASES))}. Narrow it with --from and --to.`,
  );
}
