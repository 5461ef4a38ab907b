import type { NumberTypeName } from "../../src/convert/number-types.ts";
import type { MidpointRounding, NumberFormat } from "../../src/index.ts";

export type ValueType = NumberTypeName | "datetime" | "string" | "boolean" | "null";

// biome-ignore format: one row
export const SUITES = ["standard", "custom", "cultures", "composite", "decimal", "round", "convert", "parse", "datetime"] as const;
export type Suite = (typeof SUITES)[number];

export const TIME_UNITS = ["years", "months", "days", "hours", "minutes", "seconds", "milliseconds", "ticks"] as const;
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
  readonly text?: string | undefined;
  readonly format?: string | undefined;
  readonly args?: readonly Argument[] | undefined;
  readonly styles?: string | undefined;
  readonly digits?: number | undefined;
  readonly mode?: MidpointRounding | undefined;
  readonly base?: number | undefined;
  readonly unit?: TimeUnit | undefined;
  readonly amount?: string | undefined;
  readonly culture?: string | undefined;
  readonly numberFormat?: Partial<NumberFormat> | undefined;
}

export interface Argument {
  readonly type: ValueType;
  readonly value?: string | undefined;
}

export type Field = Exclude<keyof Case, "op">;

/** In the order in which they are written. */
// biome-ignore format: one row
export const FIELDS: readonly Field[] = ["type", "from", "to", "value", "a", "b", "text", "format", "args", "styles", "digits", "mode", "base", "unit", "amount", "culture", "numberFormat"];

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

export function amountType({ unit }: Case): NumberTypeName {
  return unit === "years" || unit === "months" ? "int32" : unit === "ticks" ? "int64" : "double";
}

export function hasProvider({ culture, numberFormat }: Case): boolean {
  return Boolean(culture) || numberFormat !== undefined;
}

export function isFloat(type: string | undefined): type is "double" | "single" {
  return type === "double" || type === "single";
}

export function isStandardFormat(format = ""): boolean {
  return /^([a-z]\d*)?(\0|$)/i.test(format);
}

/** Whether a format that a person gave is a composite one: it has an item such as `{0,10:N2}`. */
export function isTemplate(format: string): boolean {
  return /\{\d+ *[,:}]/.test(format);
}
