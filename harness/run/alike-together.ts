import type { Case } from "../cases/case.ts";
import { Numbering } from "../findings/numbering.ts";
import { hasProviderTrait } from "../findings/traits.ts";

const OPS = new Numbering(256);
const TYPES = new Numbering(64);

/**
 * The cases' indexes, with like calls side by side. The same code then runs again and again, in .NET too, and stays in
 * the processor's caches. Cases of one stratum of the guard keep their order, so the results are the same.
 */
export function alikeTogether(cases: readonly Case[]): number[] {
  const keys = new Float64Array(cases.length);
  for (const [index, testCase] of cases.entries()) {
    const call = OPS.append(0, testCase.op) * 2 + Number(hasProviderTrait(testCase));
    keys[index] = TYPES.append(call, testCase.type ?? testCase.from) * cases.length + index;
  }
  return Array.from(keys.sort(), (key) => key % cases.length);
}

/** With every field, in the order of `FIELDS`. Code that meets one shape of object reads it several times as fast. */
export function uniform(drawn: Case): Record<keyof Case, unknown> & Case {
  // biome-ignore format: one row
  const { op, type, from, to, value, a, b, span, text, format, formats, args, styles, digits, mode, base, unit, amount, culture, numberFormat, timeZone } = drawn;
  // biome-ignore format: one row
  return { op, type, from, to, value, a, b, span, text, format, formats, args, styles, digits, mode, base, unit, amount, culture, numberFormat, timeZone };
}
