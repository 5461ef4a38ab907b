import { NUMBER_TYPES } from "../../src/convert/number-types.ts";
import { ROUNDING_MODES } from "../../src/convert/rounding-mode.ts";
import { cultureNames, findCulture } from "../../src/cultures.ts";
import { DateTimeStyles, invariantCulture, NumberStyles, TimeSpanStyles } from "../../src/index.ts";
import { getTimeZone } from "../../src/zones.ts";
import {
  type Argument,
  type Case,
  type Field,
  isTime,
  TIME_TYPES,
  TIME_UNITS,
  typeOfOperand,
  type ValueType,
} from "../cases/case.ts";
import { withAllDigits } from "../cases/time-values.ts";
import { valueProblem } from "../cases/values.ts";
import { unknownName } from "../text/suggest.ts";
import { quoteShort, shorten, visible } from "../text/visible.ts";
import type { Operation } from "./operation.ts";

/** Why a record is no valid case. */
export class InvalidCaseError extends Error {
  constructor(
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }
}

export const VALUE_TYPES: readonly ValueType[] = [...NUMBER_TYPES, ...TIME_TYPES, "enum", "string", "boolean", "null"];

/** Checks one field of a record from outside, given the fields before it, and returns its usual spelling. */
export function readField(field: Field, raw: unknown, soFar: Case, operation: Operation): unknown {
  switch (field) {
    case "type":
    case "from":
    case "to":
      return readType(field, raw, operation.op, operation.types);
    case "value":
    case "a":
    case "b":
    case "span":
    case "amount":
      return readValueText(field, raw, typeOfOperand(soFar, field));
    case "text":
    case "format": {
      const problem = (field === "text" ? operation.textProblem : operation.formatProblem)?.(readText(field, raw));
      if (problem) throw mismatch(field, problem, raw);
      return raw;
    }
    case "formats":
      return readList(field, raw).map((format) => readText("Each of formats", format));
    case "args":
      return readList(field, raw).map(readArgument);
    case "styles":
      return readText(field, raw)
        .split(/[,|]/)
        .map((name) => readName("style", name, Object.keys(stylesOf(soFar))))
        .join(", ");
    case "digits":
    case "base":
      return readInt32(field, raw);
    case "mode":
      return readName(field, raw, ROUNDING_MODES);
    case "unit":
      return readName(field, raw, operation.units ?? TIME_UNITS);
    case "culture":
      return readCulture(readText(field, raw)) || undefined;
    case "numberFormat":
      return Object.fromEntries(Object.entries(readMap(field, raw)).map(readOverride));
    case "timeZone":
      return readTimeZone(readText(field, raw));
  }
}

/** The enum that a case's `styles` are names of. */
export function stylesOf({ op, type }: Case): Readonly<Record<string, number>> {
  if (type === "timespan") return op === "parse" ? { None: 0 } : TimeSpanStyles;
  return isTime(type) ? DateTimeStyles : NumberStyles;
}

/** Newer engines also take an offset for a zone, which .NET does not. */
export function readTimeZone(name: string): string {
  try {
    if (/^[a-z][\w/+-]*$/i.test(name.trim())) return getTimeZone(name.trim()).id;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new InvalidCaseError(unknownName("time zone", name, Intl.supportedValuesOf("timeZone")));
}

/** One of the known names, in any letter case. */
export function readName<Name extends string>(what: string, raw: unknown, known: readonly Name[]): Name {
  if (known.includes(raw as Name)) return raw as Name;
  const text = readText(what, raw);
  const name = known.find((candidate) => candidate.toLowerCase() === text.trim().toLowerCase());
  if (name === undefined) throw new InvalidCaseError(unknownName(what, text, known));
  return name;
}

export function readType(field: string, raw: unknown, op: string, allowed: readonly ValueType[]): ValueType {
  const type = readName(field === "type" ? "type" : `"${field}" type`, raw, VALUE_TYPES);
  if (!allowed.includes(type))
    throw new InvalidCaseError(`${op} does not take ${type}. It takes ${allowed.join(", ")}.`);
  return type;
}

/** Empty for the invariant culture. .NET would take an unknown name silently, and format with defaults. */
export function readCulture(name: string): string {
  const culture = findCulture(name.trim().replace(/^invariant$/i, ""));
  if (!culture) throw new InvalidCaseError(unknownName("culture", name, cultureNames.slice(1)));
  return culture.name;
}

export function readMap(what: string, raw: unknown): Record<string, unknown> {
  if (typeof raw !== "object" || raw === null || Array.isArray(raw)) throw mismatch(what, "an object", raw);
  return raw as Record<string, unknown>;
}

export function readText(what: string, raw: unknown): string {
  if (typeof raw !== "string") throw mismatch(what, "text in quotes", raw);
  return raw;
}

export function readList(what: string, raw: unknown): unknown[] {
  if (!Array.isArray(raw)) throw mismatch(what, "a list", raw);
  return raw;
}

// YAML is read with every scalar as text, so a number may arrive as either.
function readInt32(what: string, raw: unknown): number {
  const number = typeof raw === "string" && /^-?\d+$/.test(raw) ? Number(raw) : raw;
  if (typeof number !== "number" || (number | 0) !== number) throw mismatch(what, "a whole number", raw);
  return number | 0;
}

function readValueText(what: string, raw: unknown, type: ValueType): string {
  const written = readText(what, raw);
  const text = isTime(type) ? withAllDigits(type, written) : type === "boolean" ? written.toLowerCase() : written;
  const problem = valueProblem(type, text);
  if (problem) throw new InvalidCaseError(`${what} ${quoteShort(written)} is no ${type}: expected ${problem}.`);
  return text;
}

function readArgument(raw: unknown, index: number): Argument {
  const { type: rawType, value, ...rest } = readMap(`args[${index}]`, raw);
  const [stray] = Object.keys(rest);
  if (stray !== undefined)
    throw new InvalidCaseError(`args[${index}] has an ${unknownName("field", stray, ["type", "value"])}`);
  const type = readName(`type of args[${index}]`, rawType, VALUE_TYPES);
  return type === "null" ? { type } : { type, value: readValueText(`args[${index}].value`, value, type) };
}

function readOverride([key, raw]: [string, unknown]): [string, unknown] {
  const defaults = invariantCulture.numberFormat;
  const property = readName("numberFormat property", key, Object.keys(defaults) as (keyof typeof defaults)[]);
  if (Array.isArray(defaults[property]))
    return [property, readList(property, raw).map((size) => readInt32(`each of ${property}`, size))];
  return [property, typeof defaults[property] === "number" ? readInt32(property, raw) : readText(property, raw)];
}

function mismatch(what: string, expected: string, raw: unknown): InvalidCaseError {
  return new InvalidCaseError(
    `${what} must be ${expected}, but is ${raw === undefined ? "missing" : visible(shorten(JSON.stringify(raw), 80))}.`,
  );
}
