import { inspect } from "node:util";
import { CannotRunError } from "../cannot-run.ts";
import { SUITES } from "../cases/case.ts";
import type { Scope } from "../cases/scope.ts";
import {
  InvalidCaseError,
  readCulture,
  readList,
  readName,
  readText,
  readTimeZone,
  VALUE_TYPES,
} from "../operations/read-fields.ts";
import { OP_NAMES } from "../operations/table.ts";
import { type Runtime, runtimeNamed } from "../oracle/runtimes.ts";
import { unknownName } from "../text/suggest.ts";
import { shorten } from "../text/visible.ts";

/** Checks what a program gave for the option of that name. */
export type Reader<Value> = (name: string, raw: unknown) => Value;
type Readers = Readonly<Record<string, Reader<unknown>>>;
type Read<Given extends Readers> = { readonly [Name in keyof Given]?: ReturnType<Given[Name]> };

/** Callers may be plain JavaScript, and a misspelt option would silently test something else. */
export function readOptions<Given extends Readers>(caller: string, options: unknown, readers: Given): Read<Given> {
  try {
    return readEach("the options", options ?? {}, readers);
  } catch (error) {
    if (!(error instanceof InvalidCaseError || error instanceof CannotRunError)) throw error;
    throw new CannotRunError(`${caller}: ${error.message}`);
  }
}

export function readEach<Given extends Readers>(name: string, raw: unknown, readers: Given): Read<Given> {
  if (typeof raw !== "object" || raw === null || Array.isArray(raw)) throw refusal(name, "an object", raw);
  const entries = Object.entries(raw).map(([key, value]) => {
    const read = Object.hasOwn(readers, key) ? readers[key] : undefined;
    if (!read) throw new CannotRunError(unknownName("option", key, Object.keys(readers)));
    return [key, value === undefined ? undefined : read(key, value)];
  });
  return Object.fromEntries(entries);
}

export const SCOPE_READERS: { readonly [Name in keyof Scope]-?: Reader<NonNullable<Scope[Name]>> } = {
  suites: listOf((_, raw) => readName("suite", raw, SUITES)),
  ops: listOf((_, raw) => readName("op", raw, OP_NAMES)),
  types: listOf((_, raw) => readName("type", raw, VALUE_TYPES)),
  cultures: listOf((name, raw) => readCulture(readText(name, raw))),
  timeZones: listOf((name, raw) => readTimeZone(readText(name, raw))),
  specifiers: listOf(satisfying('one letter, or "custom"', (raw) => /^([a-zA-Z]|custom)$/.test(`${raw}`))),
  formats: listOf(readText),
  numberFormat: satisfying("true or false", (raw) => typeof raw === "boolean"),
};

export function readRuntime(name: string, raw: unknown): Runtime {
  return runtimeNamed(typeof raw === "number" ? `${raw}` : readText(name, raw));
}

export function oneOf<const Name extends string>(known: readonly Name[]): Reader<Name> {
  return (name, raw) => readName(name, raw, known);
}

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): Reader<number> {
  const range = most < Number.MAX_SAFE_INTEGER ? ` from ${least} to ${most}` : least > 0 ? ` of at least ${least}` : "";
  return satisfying(
    `a whole number${range}`,
    (raw) => typeof raw === "number" && Number.isInteger(raw) && raw >= least && raw <= most,
  );
}

export function callback<Argument>(): Reader<(argument: Argument) => void> {
  return satisfying("a function", (raw) => typeof raw === "function");
}

export function satisfying<Value>(expected: string, isRight: (raw: unknown) => boolean): Reader<Value> {
  return (name, raw) => {
    if (!isRight(raw)) throw refusal(name, expected, raw);
    return raw as Value;
  };
}

/** The default of every `log` option. stdout is left to the program. */
export function logToStderr(line: string): void {
  process.stderr.write(`${line}\n`);
}

function listOf<Item>(read: Reader<Item>): Reader<Item[]> {
  return (name, raw) => [...new Set(readList(name, raw).map((item) => read(`each of ${name}`, item)))];
}

function refusal(name: string, expected: string, raw: unknown): CannotRunError {
  return new CannotRunError(
    `${name} must be ${expected}, but is ${shorten(inspect(raw, { breakLength: Infinity }), 80)}.`,
  );
}
