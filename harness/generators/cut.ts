import { compileCustom } from "../../src/format/custom-compile.ts";
import { memoize } from "../../src/memoize.ts";
import { type Case, isFloat, isNumber, isStandardFormat } from "../cases/case.ts";
import type { Cut } from "./digits.ts";
import { numberFormatFor } from "./providers.ts";
import { cutOfSpecifier } from "./standard-formats.ts";

const compile = memoize(compileCustom);

/** Where a case's call rounds its value, if it does. */
export function cutOf(testCase: Case): Cut | undefined {
  const { op, from, to, format = "", value = "", digits = 0 } = testCase;
  if (op === "round") return { places: digits };
  if (to === "decimal") return isFloat(from) ? { significant: from === "single" ? 7 : 15 } : undefined;
  if (op === "convert") return isFloat(to) ? undefined : { places: 0 };
  if (op !== "format" || !isNumber(testCase.type)) return undefined;
  if (isStandardFormat(format)) {
    const precision = format.length > 1 ? Number.parseInt(format.slice(1), 10) || 0 : undefined;
    return cutOfSpecifier(format.charAt(0).toUpperCase(), precision, numberFormatFor(testCase));
  }
  const sections = compile(format);
  const { scientific, wholePlaces, fractionPlaces, shift } = value.startsWith("-") ? sections.negative : sections.first;
  return scientific ? { significant: wholePlaces + fractionPlaces } : { places: fractionPlaces + shift };
}

/** How many digits are kept of a number with `point` digits before its point. */
export function keptAt(cut: Cut, point: number): number {
  return "places" in cut ? point + cut.places : cut.significant;
}
