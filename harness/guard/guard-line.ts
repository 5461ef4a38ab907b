import type { Case } from "../cases/case.ts";
import { type Outcome, partsOf } from "../cases/outcome.ts";
import { quoteVisibly, visible } from "../text/visible.ts";
import { COPY_MARK } from "./packing.ts";

/** A case that the subject passed, with .NET's answer. */
export interface GuardCase {
  readonly case: Case;
  readonly expected: Outcome;
  /** A suite's generator may draw a case of another suite, which the subject then never declared. */
  readonly isOutsideSuites?: boolean | undefined;
}

/** Fields with few values come first, so that a sorted line starts much as the one before it does. */
const LEADING = ["op", "type", "from", "to", "styles", "mode", "unit", "base", "digits", "numberFormat", "format"];
const OUTSIDE_SUITES = "outside";
const NOT_TEXT = "*";
const NEEDS_ESCAPE = /[^ !#-[\]-_a-~]/;
const SPECIAL = new RegExp(`[${COPY_MARK}\\ud800-\\udfff]`, "g");

/** The names of its fields, then their values, with tabs between: `op type value ok⇥abs⇥decimal⇥-1⇥1`. */
export function writeGuardLine({ case: testCase, expected, isOutsideSuites }: GuardCase): string {
  const record: Record<string, unknown> = { ...testCase, [OUTSIDE_SUITES]: isOutsideSuites || undefined };
  const others = Object.keys(record).filter((name) => !LEADING.includes(name));
  const fields = [...LEADING, ...others.sort()]
    .filter((name) => record[name] !== undefined)
    .map((name): [string, unknown] => [name, record[name]]);
  fields.push(partsOf(expected));
  const names = fields.map(([name, value]) => (typeof value === "string" ? name : name + NOT_TEXT));
  return [names.join(" "), ...fields.map(([, value]) => writeCell(value))].join("\t");
}

/** The fields as a record, which has yet to be checked. */
export function readGuardLine(line: string): { record: Record<string, unknown>; isOutsideSuites: boolean } {
  const [names = "", ...cells] = line.split("\t");
  const record: Record<string, unknown> = {};
  for (const [index, name] of names.split(" ").entries()) {
    const cell = cells[index] ?? "";
    if (name.endsWith(NOT_TEXT)) record[name.slice(0, -1)] = JSON.parse(cell);
    else {
      const text = cell.includes("\\") ? JSON.parse(`"${cell}"`) : cell;
      if (name === "ok" || name === "error") record.expected = { [name]: text };
      else record[name] = text;
    }
  }
  const isOutsideSuites = record[OUTSIDE_SUITES] === true;
  if (isOutsideSuites) delete record[OUTSIDE_SUITES];
  return { record, isOutsideSuites };
}

function writeCell(value: unknown): string {
  if (typeof value === "string" && !NEEDS_ESCAPE.test(value)) return value;
  const json = typeof value === "string" ? quoteVisibly(value).slice(1, -1) : visible(JSON.stringify(value));
  // A copy could part the halves of a surrogate pair.
  return json.replace(SPECIAL, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
