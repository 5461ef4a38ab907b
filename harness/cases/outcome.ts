import { quoteShort, shorten, visible } from "../text/visible.ts";
import type { Case } from "./case.ts";

/** What answers a case. Only the harness makes a `fault`: the subject threw, exited, hung or answered nonsense. */
export type Outcome =
  | { readonly ok: string }
  | { readonly error: string }
  | { readonly unsupported: string }
  | { readonly invalid: string }
  | { readonly fault: string };

/** A case with .NET's answer and the subject's. */
export interface Comparison {
  readonly case: Case;
  readonly expected: Outcome;
  readonly actual: Outcome;
  /** What the subject answered when its guard was stored, or what another build of it answers. */
  readonly before?: Outcome | undefined;
}

const KINDS = ["ok", "error", "unsupported", "invalid", "fault"] as const;
export type OutcomeKind = (typeof KINDS)[number];

/** Whether a value is at least meant as an outcome. */
export function resemblesOutcome(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && KINDS.some((kind) => kind in value);
}

/** The outcome in a value from outside, or `undefined` unless it has exactly one of the keys, with text. */
export function toOutcome(value: unknown): Outcome | undefined {
  if (!resemblesOutcome(value)) return undefined;
  // Serialisers often write the unused keys as null.
  const [kind, another] = KINDS.filter((key) => value[key] !== undefined && value[key] !== null);
  return kind && !another && typeof value[kind] === "string" ? ({ [kind]: value[kind] } as Outcome) : undefined;
}

export function partsOf(outcome: Outcome): [kind: OutcomeKind, text: string] {
  return Object.entries(outcome)[0] as [OutcomeKind, string];
}

/** One safe line: `"2.68"`, `FormatException` or `unsupported: no such calendar`. */
export function describeOutcome(outcome: Outcome, maxLength = 120): string {
  const [kind, text] = partsOf(outcome);
  if (kind === "ok") return quoteShort(text, maxLength);
  return (kind === "error" ? "" : `${kind}: `) + visible(shorten(text, 2 * maxLength));
}
