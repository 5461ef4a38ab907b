import type { Decimal } from "../decimal/decimal.ts";
import { TypedNumber } from "../format/typed.ts";
import { memoize } from "../memoize.ts";
import { type ProfileOptions, unlessIndex } from "../options.ts";
import { classNameOf } from "../value-class.ts";
import { checkDepth, Mistake, reportingMistakes, within } from "./exception.ts";
import { isVerbatim } from "./scanner.ts";

type Options = ProfileOptions | undefined;

/** So many items are joined at a time, so that their pieces die young and are cheap to collect. */
const BATCH = 64;

/**
 * Compact JSON that System.Text.Json reads with no digit lost: a Decimal and a bigint are numbers, and each time has its
 * own text. Otherwise it is `JSON.stringify`, except that it refuses NaN and the infinities, keeps `-0`, and writes a Map
 * as an object and a Set as an array.
 */
export function stringifyJson(value: unknown, options?: ProfileOptions): string {
  return reportingMistakes(() => {
    const text = write(value, "", 0, unlessIndex(options));
    if (text === undefined) throw new Mistake(`JSON cannot hold ${typeof value}.`);
    return text;
  });
}

/** `depth` is how many objects and arrays the value is inside. */
function write(given: unknown, key: string | number, depth: number, options: Options): string | undefined {
  if (typeof given !== "object" || given === null) return writePrimitive(given);
  if (classNameOf(given) === "Decimal") return (given as Decimal).toString();
  if (given instanceof TypedNumber) return checkFinite(given.format("", options));
  const { toJSON } = given as { toJSON?: unknown };
  const value: unknown = typeof toJSON === "function" ? toJSON.call(given, `${key}`) : given;
  if (typeof value !== "object" || value === null) return writePrimitive(value);
  if (value !== given && (classNameOf(value) || value instanceof TypedNumber)) return write(value, key, depth, options);
  if (Array.isArray(value)) return writeItems(value, depth + 1, options);
  if (Object.getPrototypeOf(value) !== Object.prototype) {
    if (value instanceof Set) return writeItems(value, depth + 1, options);
    if (value instanceof Map) return writeMembers([...value.keys()], (name) => value.get(name), depth + 1, options);
    if ([Number, String, Boolean, BigInt].some((box) => value instanceof box))
      return write(value.valueOf(), key, depth, options);
  }
  return writeMembers(Object.keys(value), (name) => (value as Record<string, unknown>)[name], depth + 1, options);
}

function writePrimitive(value: unknown): string | undefined {
  if (typeof value === "string") return isVerbatim(value) ? `"${value}"` : JSON.stringify(value);
  if (typeof value === "bigint" || typeof value === "boolean") return `${value}`;
  if (typeof value !== "number") return JSON.stringify(value);
  return Object.is(value, -0) ? "-0" : Number.isFinite(value) ? `${value}` : checkFinite(`${value}`);
}

function writeItems(items: Iterable<unknown>, depth: number, options: Options): string {
  checkDepth(depth);
  const batches: string[] = [];
  let texts: string[] = [];
  let index = 0;
  for (const item of items) {
    if (texts.length === BATCH) {
      batches.push(texts.join(","));
      texts = [];
    }
    texts.push(writeAt(item, index++, depth, options) ?? "null");
  }
  return `[${(batches.length > 0 ? batches.concat(texts) : texts).join(",")}]`;
}

function writeMembers<Key>(keys: Key[], memberAt: (key: Key) => unknown, depth: number, options: Options): string {
  checkDepth(depth);
  let text = "";
  for (const key of keys) {
    const name = typeof key === "string" ? key : String(key);
    const written = writeAt(memberAt(key), name, depth, options);
    if (written !== undefined) text += (text === "" ? firstKey(name) : nextKey(name)) + written;
  }
  return text === "" ? "{}" : `${text}}`;
}

const firstKey = /* @__PURE__ */ memoize((name) => `{${writePrimitive(name)}:`);
const nextKey = /* @__PURE__ */ memoize((name) => `,${writePrimitive(name)}:`);

function writeAt(value: unknown, key: string | number, depth: number, options: Options): string | undefined {
  try {
    return write(value, key, depth, options);
  } catch (thrown) {
    throw within(key, thrown);
  }
}

function checkFinite(text: string): string {
  if (text === "NaN" || text.endsWith("Infinity")) throw new Mistake(`JSON cannot hold ${text}.`);
  return text;
}
