import type { Comparison } from "../cases/outcome.ts";
import { differenceOf, isBreakdown } from "./difference.ts";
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
  const { call, syntax, value, provider } = traitsOf(shrunk.case);
  const needs = [...syntax, ...value.slice(0, 1), ...provider.slice(0, 1)];
  return `${call}${needs.length > 0 ? ` (${needs.join(", ")})` : ""}: ${differenceOf(shrunk)}`;
}
