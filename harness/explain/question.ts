import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { CannotRunError } from "../cannot-run.ts";
import { type Case, isFloat, isTemplate, isTime, type ValueType } from "../cases/case.ts";
import { parseLine } from "../corpus/json-file.ts";
import type { Finding } from "../findings/findings.ts";
import { tryReadCase } from "../operations/read-case.ts";
import { readName, VALUE_TYPES } from "../operations/read-fields.ts";
import { csharpName } from "../operations/spelling.ts";
import { LAST_RUN_FILE, readRunFile } from "../run/run-file.ts";
import type { Run } from "../run/run-record.ts";
import { asDecimal, readLiteral, splitLiteral, typeNamed } from "./csharp/values.ts";

export interface Question {
  /** A value, a C# expression, a JSON case or a finding's id. */
  readonly value: string;
  readonly formats: readonly string[];
  readonly type?: string | undefined;
  readonly culture?: string | undefined;
  /** Where to look an id up. */
  readonly run: string;
}

const FINDING_ID = /^f[\da-f]{8}$/;
const BARE_VALUE = /^(\d{4}-\d\d-\d\d(T.*)?|-?(\d+\.)?\d\d:\d\d(:[\d.]+)?|NaN|[+-]?Infinity)$/;

/** The C# that a question is, unless it is a plain value, a case or an id. A suffix and another type make a cast. */
export function expressionOf({ value, type }: Question): string | undefined {
  const text = value.trim();
  if (FINDING_ID.test(text) || text.startsWith("{") || BARE_VALUE.test(text)) return undefined;
  const target = type === undefined ? undefined : readType(type);
  const { suffix } = splitLiteral(text) ?? {};
  if (suffix !== undefined && (!target || /^n?$/.test(suffix) || readLiteral(text)?.type === target)) return undefined;
  return target ? `(${csharpName(target)})${suffix ? text : `(${text})`}` : text;
}

/** The cases that a question is about: one for each format. `finding` is the one that it names, if any. */
export function casesOf({ value, formats, type, culture }: Question, finding?: Finding): Case[] {
  const isWholeCase = finding !== undefined || /^\s*\{/.test(value);
  const base = valid(
    isWholeCase ? (finding?.case ?? recordOf(value)) : { op: "format", ...readValue(value.trim(), type) },
    isWholeCase && type ? { type: readType(type) } : {},
    culture ? { culture } : {},
  );
  return isWholeCase && formats.length === 0 ? [base] : formatted(base, formats);
}

/** A value in each format, or in the usual ones for its type. */
export function formatted(base: Case, formats: readonly string[]): Case[] {
  const { op, type, value, culture, numberFormat } = base;
  return (formats.length > 0 ? formats : usualFormats(type)).map((format) =>
    op === "format" && isTemplate(format)
      ? valid({ op: "composite", format, args: [{ type, value }], culture, numberFormat })
      : valid(base, { format }),
  );
}

/** The finding that a question names by its id, if it does, and its run. A replay may have replaced that run's file. */
export function findingOf({ value: id, run: path }: Question): { finding: Finding; run: Run } | undefined {
  if (!FINDING_ID.test(id)) return undefined;
  for (const candidate of [
    path,
    ...[join(path, LAST_RUN_FILE), join(dirname(path), LAST_RUN_FILE)].filter(existsSync),
  ]) {
    const run = readRunFile(candidate);
    const { mended, changed } = run.against ?? {};
    const all = [...run.findings, ...run.regressions, ...(mended?.groups ?? []), ...(changed?.groups ?? [])];
    const finding = all.find((each) => each.id === id);
    if (finding) return { finding, run };
  }
  throw new CannotRunError(`There is no finding ${id} in ${path}. Name the run that has it with --run.`);
}

function recordOf(value: string): unknown {
  const parsed = parseLine(value);
  if ("invalid" in parsed) throw new CannotRunError(parsed.invalid.replace("the line", "The case"));
  return parsed.record;
}

function valid(record: unknown, ...changes: object[]): Case {
  const fields = Object.entries(Object.assign({}, record, ...changes)).filter(([, value]) => value !== undefined);
  const read = tryReadCase(Object.fromEntries(fields));
  const [problem] = "invalid" in read ? [read.invalid] : read.strayFields.values();
  if (problem !== undefined || "invalid" in read) throw new CannotRunError(problem);
  return read.testCase;
}

/** Without `--type` or a suffix, a literal has the type that C# would give it, except that none is a UInt32. */
function readValue(text: string, typeName: string | undefined): { type: ValueType; value: string } {
  const { digits = text, suffix } = splitLiteral(text) ?? {};
  const literal = /^-0+$/.test(text) ? undefined : readLiteral(text)?.type;
  const inferred =
    literal === "uint32" && !suffix
      ? "int64"
      : (literal ?? (suffix === "m" ? "decimal" : (timeTypeOf(text) ?? "double")));
  const type = typeName === undefined ? inferred : readType(typeName);
  return { type, value: type === "decimal" && /e/i.test(digits) ? asDecimal(digits) : digits };
}

function timeTypeOf(text: string): ValueType | undefined {
  if (/^\d{4}-/.test(text)) return /T.*[+-]\d\d:\d\d$/.test(text) ? "datetimeoffset" : "datetime";
  return /^-?(\d+\.)?\d\d:\d\d/.test(text) ? "timespan" : undefined;
}

/** `float` and `long` as well as `single` and `int64`. */
function readType(name: string): ValueType {
  return typeNamed(name) ?? readName("type", name, VALUE_TYPES);
}

function usualFormats(type: ValueType | undefined): string[] {
  if (type === "enum") return ["G", "F", "D", "X"];
  if (isTime(type))
    return [...{ datetime: "GdDos", datetimeoffset: "GdDou", dateonly: "dDo", timeonly: "tTo", timespan: "cgG" }[type]];
  if (isFloat(type)) return ["G", "R", type === "single" ? "G9" : "G17", "F2", "0.00", "N2", "E"];
  return type === "decimal" ? ["G", "G29", "F2", "0.00", "N2", "E"] : ["G", "N0", "X", "E"];
}
