import { NUMBER_TYPES, type NumberTypeName } from "../../src/convert/number-types.ts";
import type { MidpointRounding, NumberFormat } from "../../src/index.ts";

export const TIME_TYPES = ["datetime", "datetimeoffset", "dateonly", "timeonly", "timespan"] as const;
export type TimeType = (typeof TIME_TYPES)[number];
export type FloatType = "double" | "single" | "half";
export type ValueType = NumberTypeName | TimeType | "enum" | "string" | "boolean" | "null";

// biome-ignore format: one row
export const SUITES = ["standard", "custom", "cultures", "composite", "decimal", "round", "convert", "parse", "datetime", "time", "timeparse", "json", "extended"] as const;
export type Suite = (typeof SUITES)[number];

export const TIME_UNITS = [
  "years",
  "months",
  "days",
  "hours",
  "minutes",
  "seconds",
  "milliseconds",
  "microseconds",
  "ticks",
] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** One .NET call. Which fields it has depends on `op`; values are always text. */
export interface Case {
  readonly op: string;
  readonly type?: ValueType | undefined;
  readonly from?: NumberTypeName | undefined;
  readonly to?: NumberTypeName | undefined;
  readonly value?: string | undefined;
  readonly a?: string | undefined;
  readonly b?: string | undefined;
  /** A timespan. */
  readonly span?: string | undefined;
  readonly text?: string | undefined;
  readonly format?: string | undefined;
  readonly formats?: readonly string[] | undefined;
  readonly args?: readonly Argument[] | undefined;
  readonly styles?: string | undefined;
  readonly digits?: number | undefined;
  readonly mode?: MidpointRounding | undefined;
  readonly base?: number | undefined;
  readonly unit?: TimeUnit | undefined;
  readonly amount?: string | undefined;
  readonly culture?: string | undefined;
  readonly numberFormat?: Partial<NumberFormat> | undefined;
  /** The IANA name of the machine's zone. Without it, UTC. */
  readonly timeZone?: string | undefined;
}

export interface Argument {
  readonly type: ValueType;
  readonly value?: string | undefined;
}

export type Field = Exclude<keyof Case, "op">;

/** In the order in which they are written. */
// biome-ignore format: one row
export const FIELDS: readonly Field[] = ["type", "from", "to", "value", "a", "b", "span", "text", "format", "formats", "args", "styles", "digits", "mode", "base", "unit", "amount", "culture", "numberFormat", "timeZone"];

/** The most characters that the fields of one case may hold together. */
export const MAX_CASE_LENGTH: number = 2 ** 21;

/** The same case with its fields in their usual order, and none undefined. */
export function tidy(testCase: Case): Case {
  const fields: Record<string, unknown> = { op: testCase.op };
  for (const field of FIELDS) {
    if (testCase[field] !== undefined) fields[field] = testCase[field];
  }
  return fields as unknown as Case;
}

/** Equal for equal cases, however their fields were ordered. */
export function caseKey(testCase: Case): string {
  return JSON.stringify(tidy(testCase));
}

/** The type of `value`, `a` and `b`. */
export function operandType(testCase: Case): ValueType {
  return testCase.from ?? testCase.type ?? "string";
}

/** The fields that hold a value. */
export const OPERANDS = ["value", "a", "b", "span", "amount"] as const;
export type Operand = (typeof OPERANDS)[number];

export function typeOfOperand(testCase: Case, operand: Operand): ValueType {
  if (operand !== "amount") return operand === "span" ? "timespan" : operandType(testCase);
  const { type, unit } = testCase;
  return unit === "years" || unit === "months" || type === "dateonly" ? "int32" : unit === "ticks" ? "int64" : "double";
}

/** Its operands', its arguments' and a conversion's target. */
export function typesOf({ type, from, to, args = [] }: Case): ValueType[] {
  return [type, from, to, ...args.map((argument) => argument.type)].filter((name) => name !== undefined);
}

export function hasProvider({ culture, numberFormat }: Case): boolean {
  return Boolean(culture) || numberFormat !== undefined;
}

export function isFloat(type: string | undefined): type is FloatType {
  return type === "double" || type === "single" || type === "half";
}

export function isTime(type: string | undefined): type is TimeType {
  return (
    type === "datetime" ||
    type === "datetimeoffset" ||
    type === "dateonly" ||
    type === "timeonly" ||
    type === "timespan"
  );
}

export function isNumber(type: string | undefined): type is NumberTypeName {
  return NUMBERS.has(type);
}

const NUMBERS: ReadonlySet<string | undefined> = new Set(NUMBER_TYPES);

export function isStandardFormat(format = ""): boolean {
  return /^([a-z]\d*)?(\0|$)/i.test(format);
}

/** Whether a format that a person gave is a composite one: it has an item such as `{0,10:N2}`. */
export function isTemplate(format: string): boolean {
  return /\{\d+ *[,:}]/.test(format);
}
