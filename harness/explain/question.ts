import { Decimal } from "../../src/index.ts";
import { fits, INTEGER_TYPES } from "../../src/integer-types.ts";
import { CannotRunError } from "../cannot-run.ts";
import { type Case, isFloat, type ValueType } from "../cases/case.ts";
import { parseLine } from "../corpus/json-lines-file.ts";
import type { Finding } from "../findings/findings.ts";
import { tryReadCase } from "../operations/read-case.ts";
import { TYPE_NAMES } from "../operations/spelling.ts";
import { readRunFile } from "../run/run-file.ts";
import type { Run } from "../run/run-record.ts";

export interface Question {
  /** A value, a C# literal, a JSON case or a finding's id. */
  readonly value: string;
  readonly formats: readonly string[];
  readonly type?: string | undefined;
  readonly culture?: string | undefined;
  /** Where to look an id up. */
  readonly run: string;
}

const FINDING_ID = /^f[\da-f]{8}$/;

const SUFFIXES: Readonly<Record<string, ValueType>> = {
  m: "decimal",
  f: "single",
  d: "double",
  l: "int64",
  u: "uint32",
  ul: "uint64",
  n: "biginteger",
};

/** The cases that a question is about: one for each format. `finding` is the one that it names, if any. */
export function casesOf({ value, formats, type, culture }: Question, finding?: Finding): Case[] {
  const isWholeCase = finding !== undefined || /^\s*\{/.test(value);
  const base = valid(
    isWholeCase ? (finding?.case ?? recordOf(value)) : { op: "format", ...readLiteral(value.trim(), type) },
    isWholeCase && type ? { type: typeNamed(type) } : {},
    culture ? { culture } : {},
  );
  const asked = formats.length > 0 || isWholeCase ? formats : usualFormats(base.type);
  return asked.length === 0 ? [base] : asked.map((format) => valid(base, { format }));
}

/** The finding that a question names by its id, if it does, and its run. */
export function findingOf({ value: id, run: path }: Question): { finding: Finding; run: Run } | undefined {
  if (!FINDING_ID.test(id)) return undefined;
  const run = readRunFile(path);
  const finding = [...run.findings, ...run.regressions].find((candidate) => candidate.id === id);
  if (!finding) throw new CannotRunError(`There is no finding ${id} in ${path}. Name the run that has it with --run.`);
  return { finding, run };
}

function recordOf(value: string): unknown {
  const parsed = parseLine(value);
  if ("invalid" in parsed) throw new CannotRunError(parsed.invalid.replace("the line", "The case"));
  return parsed.record;
}

function valid(record: unknown, ...changes: object[]): Case {
  const read = tryReadCase(Object.assign({}, record, ...changes));
  const [problem] = "invalid" in read ? [read.invalid] : read.strayFields.values();
  if (problem !== undefined || "invalid" in read) throw new CannotRunError(problem);
  return read.testCase;
}

/** Without `--type` or a suffix, a literal has the type that C# would give it. */
function readLiteral(literal: string, typeName: string | undefined): { type: string; value: string } {
  const [, number, suffix = ""] =
    /^\+?(-?0(?:x[\da-f_]*[\da-f]|b[01_]*[01]))(ul|l|u|n)?$/i.exec(literal) ??
    /^\+?(-?[\d_]*\.?\d[\d_]*(?:e[+-]?\d+)?)(m|f|d|ul|l|u|n)?$/i.exec(literal) ??
    [];
  const value =
    number
      ?.replaceAll("_", "")
      .replace(/^(-?)\./, "$10.")
      .replace(/0[xb].+/i, (digits) => `${BigInt(digits)}`) ?? literal;
  const type = typeName === undefined ? (SUFFIXES[suffix.toLowerCase()] ?? inferType(value)) : typeNamed(typeName);
  const withoutExponent = type === "decimal" && /e/i.test(value) && Decimal.tryParse(value, { styles: "Float" });
  return { type, value: `${withoutExponent || value}` };
}

function inferType(value: string): ValueType {
  if (/^\d{4}-\d\d-/.test(value)) return "datetime";
  if (!/^-?\d+$/.test(value) || /^-0+$/.test(value)) return "double";
  return (
    (["int32", "int64", "uint64"] as const).find((type) => fits(BigInt(value), INTEGER_TYPES[type])) ?? "biginteger"
  );
}

/** `float` and `long` as well as `single` and `int64`. */
function typeNamed(name: string): string {
  return Object.entries(TYPE_NAMES).find(([, { csharp }]) => csharp === name)?.[0] ?? name;
}

function usualFormats(type: ValueType | undefined): string[] {
  if (type === "datetime") return ["G", "d", "D", "o", "s"];
  if (isFloat(type)) return ["G", "R", type === "single" ? "G9" : "G17", "F2", "0.00", "N2", "E"];
  return type === "decimal" ? ["G", "G29", "F2", "0.00", "N2", "E"] : ["G", "N0", "X", "E"];
}
