import { isFloat, isTime } from "../cases/case.ts";
import type { Comparison } from "../cases/outcome.ts";
import { broadDifferenceOf, differenceOf, hasFreeText, isArithmetic, isBreakdown } from "./difference.ts";
import { oddityOf } from "./syntax-traits.ts";
import { traitsOf } from "./traits.ts";

/**
 * Sorts mismatches as they arrive. It has to guess which traits matter, so it errs towards many buckets; but
 * only the leading traits count, which keeps their number bounded however long a run is.
 */
export function bucketKeyOf(mismatch: Comparison): string {
  const { call, syntax, value, provider } = traitsOf(mismatch.case);
  const difference = differenceOf(mismatch);
  if (isBreakdown(difference)) return [call, syntax[0], difference].join("|");
  return [
    call,
    syntax[0],
    value[0],
    value.includes("negative") ? "-" : "",
    provider.length > 0 ? "provider" : "",
    difference,
  ].join("|");
}

/** Names a finding. Once a case is shrunk, the traits that it still has are the ones that the mismatch needs. */
export function signatureOf(shrunk: Comparison): string {
  const { call, needs, difference } = essenceOf(shrunk);
  return `${call}${needs.length > 0 ? ` (${needs.join(", ")})` : ""}: ${difference}`;
}

export function essenceOf(shrunk: Comparison): { call: string; needs: string[]; difference: string } {
  const { call, syntax, value, provider } = traitsOf(shrunk.case);
  const {
    expected,
    case: { op, type, format, numberFormat },
  } = shrunk;
  const isRefused = numberFormat !== undefined && "error" in expected && expected.error.startsWith("Argument");
  const oddity = isRefused ? "refused setting" : isTime(type) ? undefined : oddityOf(format);
  if (oddity) return { call: op, needs: [oddity], difference: broadDifferenceOf(shrunk) };
  // Which operands lead to a zero is an accident of shrinking.
  if (isSameValue(shrunk) && differenceOf(shrunk) === "sign") return { call, needs: ["zero"], difference: "sign" };
  const leading = value
    .slice(0, 1)
    .map((trait) => (isAboutSize(trait, op) ? "wide" : trait.replace("before 1000", "before 1900")));
  if (leading.length === 0 && isArithmetic(shrunk.case) && hasWideResult(shrunk)) leading.push("wide");
  // A float's digits that are wrong at one end of its range are wrong at the other, and shrinking may end at either.
  if (leading[0] === "tiny" && isFloat(type) && differenceOf(shrunk) === "digits") leading[0] = "wide";
  // Sizes are broad classes, in which several faults may lie. Any other class says more than the difference does.
  const isBroad = leading.every((trait) => trait === "wide" || trait === "tiny");
  const isKindTelling = !hasFreeText(shrunk) && (isBroad || isSameValue(shrunk));
  return {
    call,
    needs: [...syntax, ...leading, ...provider.slice(0, 1)],
    difference: isKindTelling ? differenceOf(shrunk) : broadDifferenceOf(shrunk),
  };
}

function hasWideResult({ expected }: Comparison): boolean {
  return "ok" in expected ? expected.ok.length > 16 : "error" in expected && expected.error === "OverflowException";
}

/** A result that is wrong only in its scale or a zero's sign must not cover for one with a wrong value. */
function isSameValue({ case: { op }, expected, actual }: Comparison): boolean {
  const bare = (text: string) => (text.includes(".") ? text.replace(/\.?0{0,99}$/, "") : text).replace(/^-0$/, "0");
  return op !== "format" && "ok" in expected && "ok" in actual && bare(expected.ok) === bare(actual.ok);
}

/** A fault that needs many digits shrinks to a huge value as readily as to a long one. */
function isAboutSize(trait: string, op: string): boolean {
  return trait === "huge" || trait === "many digits" || (trait === "tiny" && op !== "format");
}
