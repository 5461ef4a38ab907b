import type { Decimal } from "../decimal/decimal.ts";
import { TypedNumber } from "../format/typed.ts";
import { type ProfileOptions, unlessIndex } from "../options.ts";
import { classNameOf } from "../value-class.ts";
import { checkDepth, Mistake, reportingMistakes, within } from "./exception.ts";

interface Place {
  /** How many objects and arrays a value is inside. */
  readonly depth: number;
  readonly options: ProfileOptions | undefined;
}

/**
 * Compact JSON that System.Text.Json reads with no digit lost: a Decimal and a bigint are numbers, and each time has its
 * own text. Otherwise it is `JSON.stringify`, except that it refuses NaN and the infinities, keeps `-0`, and writes a Map
 * as an object and a Set as an array.
 */
export function stringifyJson(value: unknown, options?: ProfileOptions): string {
  return reportingMistakes(() => {
    const text = write(value, "", { depth: 0, options: unlessIndex(options) });
    if (text === undefined) throw new Mistake(`JSON cannot hold ${typeof value}.`);
    return text;
  });
}

function write(given: unknown, key: string | number, place: Place): string | undefined {
  if (classNameOf(given) === "Decimal") return (given as Decimal).toString();
  if (given instanceof TypedNumber) return checkFinite(given.format("", place.options));
  const { toJSON } = (typeof given === "object" && given !== null ? given : {}) as { toJSON?: unknown };
  const value: unknown = typeof toJSON === "function" ? toJSON.call(given, `${key}`) : given;
  if (typeof value === "bigint") return `${value}`;
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : checkFinite(`${value}`);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (value !== given && (classNameOf(value) || value instanceof TypedNumber)) return write(value, key, place);
  if ([Number, String, Boolean, BigInt].some((box) => value instanceof box)) return write(value.valueOf(), key, place);
  const inner = { ...place, depth: place.depth + 1 };
  checkDepth(inner.depth);
  if (Array.isArray(value) || value instanceof Set) return writeItems(value, inner);
  return writeMembers(value instanceof Map ? value : Object.entries(value), inner);
}

function writeItems(items: Iterable<unknown>, place: Place): string {
  const texts: string[] = [];
  for (const item of items) texts.push(writeAt(item, texts.length, place) ?? "null");
  return `[${texts.join(",")}]`;
}

function writeMembers(members: Iterable<readonly [unknown, unknown]>, place: Place): string {
  let text = "";
  for (const [key, member] of members) {
    const written = writeAt(member, String(key), place);
    if (written !== undefined) text += `${text && ","}${JSON.stringify(String(key))}:${written}`;
  }
  return `{${text}}`;
}

function writeAt(value: unknown, key: string | number, place: Place): string | undefined {
  try {
    return write(value, key, place);
  } catch (thrown) {
    throw within(key, thrown);
  }
}

function checkFinite(text: string): string {
  if (text === "NaN" || text.endsWith("Infinity")) throw new Mistake(`JSON cannot hold ${text}.`);
  return text;
}
