import type { Case, Suite, ValueType } from "./case.ts";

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
}

/** Suites are not looked at: they choose generators, and are no property of a case. */
export function isInScope(testCase: Case, { ops, types, cultures, numberFormat }: Scope): boolean {
  if (ops && !ops.includes(testCase.op)) return false;
  if (types && !typesOf(testCase).every((type) => types.includes(type))) return false;
  if (cultures && !cultures.includes(testCase.culture ?? "")) return false;
  return numberFormat !== false || testCase.numberFormat === undefined;
}

export function intersectScopes(a: Scope, b: Scope): Scope {
  return {
    suites: common(a.suites, b.suites),
    ops: common(a.ops, b.ops),
    types: common(a.types, b.types),
    cultures: common(a.cultures, b.cultures),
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
    numberFormat: a.numberFormat !== false || b.numberFormat !== false,
  };
}

function typesOf({ type, from, to, args = [] }: Case): ValueType[] {
  return [type, from, to, ...args.map((argument) => argument.type)].filter((name) => name !== undefined);
}

function common<Item>(a: readonly Item[] | undefined, b: readonly Item[] | undefined): readonly Item[] | undefined {
  return a && b ? a.filter((item) => b.includes(item)) : (a ?? b);
}

function either<Item>(a: readonly Item[] | undefined, b: readonly Item[] | undefined): readonly Item[] | undefined {
  return a && b && [...new Set([...a, ...b])];
}
