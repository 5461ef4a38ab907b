import { compileComposite } from "../../src/format/composite-compile.ts";
import { PROFILES } from "../../src/profile.ts";
import { type Case, isStandardFormat, isTime, type Suite, typesOf, type ValueType } from "./case.ts";

/** Which cases a subject offers, or a run asks for. What is left out is not restricted. */
export interface Scope {
  readonly suites?: readonly Suite[] | undefined;
  readonly ops?: readonly string[] | undefined;
  /** Every type in a case must be among these: its operands', its arguments' and a conversion's target. */
  readonly types?: readonly ValueType[] | undefined;
  /** Culture names. The invariant culture is `""`. */
  readonly cultures?: readonly string[] | undefined;
  /** `false` if `numberFormat` overrides are not offered. */
  readonly numberFormat?: boolean | undefined;
  /** IANA names. A case without a zone is in UTC, and is always offered. */
  readonly timeZones?: readonly string[] | undefined;
  /** Letters of standard formats, and `"custom"`. For numbers a letter stands for both its cases, and `G` for no format too. */
  readonly specifiers?: readonly string[] | undefined;
  /** Whole format strings, which then are all that is asked. */
  readonly formats?: readonly string[] | undefined;
}

/** Suites are not looked at: they choose generators, and are no property of a case. */
export function isInScope(
  testCase: Case,
  { ops, types, cultures, numberFormat, timeZones, specifiers, formats }: Scope,
): boolean {
  if (formats && !(/^(format|composite)$/.test(testCase.op) && formats.includes(testCase.format ?? ""))) return false;
  if (specifiers && !hasOnly(specifiers, testCase)) return false;
  if (ops && !ops.includes(testCase.op)) return false;
  if (types && !typesOf(testCase).every((type) => types.includes(type))) return false;
  if (cultures && !cultures.includes(testCase.culture ?? "")) return false;
  if (timeZones && testCase.timeZone !== undefined && !timeZones.includes(testCase.timeZone)) return false;
  return numberFormat !== false || testCase.numberFormat === undefined;
}

export function intersectScopes(a: Scope, b: Scope): Scope {
  return {
    suites: common(a.suites, b.suites),
    ops: common(a.ops, b.ops),
    types: common(a.types, b.types),
    cultures: common(a.cultures, b.cultures),
    timeZones: common(a.timeZones, b.timeZones),
    specifiers: common(a.specifiers, b.specifiers),
    formats: common(a.formats, b.formats),
    numberFormat: a.numberFormat === false ? false : b.numberFormat,
  };
}

/** The least scope that holds both. */
export function uniteScopes(a: Scope, b: Scope): Scope {
  return {
    suites: either(a.suites, b.suites),
    ops: either(a.ops, b.ops),
    types: either(a.types, b.types),
    cultures: either(a.cultures, b.cultures),
    timeZones: either(a.timeZones, b.timeZones),
    specifiers: either(a.specifiers, b.specifiers),
    formats: either(a.formats, b.formats),
    numberFormat: a.numberFormat !== false || b.numberFormat !== false,
  };
}

function hasOnly(specifiers: readonly string[], { op, type, format = "", args = [] }: Case): boolean {
  if (op === "composite")
    return compileComposite(format, PROFILES.net10).items.every(
      (item) =>
        item.format === "" || hasOnly(specifiers, { op: "format", type: args[item.index]?.type, format: item.format }),
    );
  if (op !== "format") return true;
  if (isTime(type)) return specifiers.includes(format.length > 1 ? "custom" : format || "G");
  const letter = isStandardFormat(format) && (format.replace(/\0.*/s, "") || "G").charAt(0);
  return letter
    ? specifiers.some((name) => name.toUpperCase() === letter.toUpperCase())
    : specifiers.includes("custom");
}

function common<Item>(a: readonly Item[] | undefined, b: readonly Item[] | undefined): readonly Item[] | undefined {
  return a && b ? a.filter((item) => b.includes(item)) : (a ?? b);
}

function either<Item>(a: readonly Item[] | undefined, b: readonly Item[] | undefined): readonly Item[] | undefined {
  return a && b && [...new Set([...a, ...b])];
}
