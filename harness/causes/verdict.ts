import type { Diagnosis } from "../findings/findings.ts";
import type { Rule } from "./rule.ts";

/** What a subject does, which rule of .NET that breaks, and how that is known. */
export interface Verdict extends Diagnosis {
  readonly title: string;
  readonly rule: Rule | undefined;
  readonly proof: "experiment" | "ablation" | "none";
}
