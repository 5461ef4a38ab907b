import { PROFILE_NAMES } from "../../src/profile.ts";
import { CannotRunError } from "../cannot-run.ts";
import { readName } from "../operations/read-fields.ts";
import type { Share } from "../run/blocks.ts";
import { quoteShort } from "../text/visible.ts";

type Parse<Value> = (text: string) => Value;

const UNIT_MS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
const MAX_DURATION_MS = 240 * 3_600_000;
const MAX_SHARDS = 10_000;

/** `100000`, `100_000`, `100,000` or `1e5`. */
export function wholeNumber(flag: string, least: number, most = Number.MAX_SAFE_INTEGER): Parse<number> {
  return (text) => {
    const value = /^-?(\d+(e\d+)?|\d{1,3}([,_]\d{3})+)$/i.test(text) ? Number(text.replace(/[,_]/g, "")) : Number.NaN;
    if (value >= least && value <= most) return value + 0;
    const range =
      most < Number.MAX_SAFE_INTEGER ? ` from ${least} to ${most}` : least > 0 ? ` of at least ${least}` : "";
    throw refusal(flag, `a whole number${range}`, text);
  };
}

export function durationMs(flag: string): Parse<number> {
  return (text) => {
    const parts = [...text.matchAll(/(\d+(?:\.\d+)?)(ms|s|m|h)/gy)];
    const total = parts.reduce((sum, [, amount, unit = ""]) => sum + Number(amount) * (UNIT_MS[unit] ?? 0), 0);
    if (parts.map(([part]) => part).join("") === text && total >= 1 && total <= MAX_DURATION_MS)
      return Math.round(total);
    throw refusal(flag, "a time such as 30s, 10m or 1h30m, up to 240h", text);
  };
}

export function shard(text: string): Share {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split("/").map(Number) : [];
  if (index >= 1 && index <= count && count <= MAX_SHARDS) return { index, count };
  throw refusal("--shard", `a part of a whole such as 2/8, from 1/N to N/N, with N up to ${MAX_SHARDS}`, text);
}

/** `a,b`, or the flag given more than once. */
export function listOf<Item>(read: Parse<Item>): (text: string, earlier?: Item[]) => Item[] {
  return (text, earlier = []) => [...new Set([...earlier, ...text.split(",").map(read)])];
}

/** The flag given more than once, for values that may hold a comma. */
export function repeated(text: string, earlier: string[] = []): string[] {
  return [...new Set([...earlier, text])];
}

export function oneOf<Name extends string>(what: string, known: readonly Name[]): Parse<Name> {
  return (text) => readName(what, text, known);
}

export const profile = oneOf("profile", PROFILE_NAMES);

function refusal(flag: string, expected: string, text: string): CannotRunError {
  return new CannotRunError(`${flag} must be ${expected}, but is ${quoteShort(text)}.`);
}
