import type { Culture, ProfileName } from "../../../src/index.ts";
import type { Comparison } from "../../cases/outcome.ts";
import { namedCulture } from "../../cases/provider.ts";
import { evaluate } from "../../operations/evaluate.ts";
import { sameOutcome } from "../../operations/verdict.ts";
import type { Suspicion } from "../model.ts";
import { formatting, type Rule } from "../rule.ts";

/** Its experiment needs the subject's own data, which only another runtime can be asked for. */
export const CULTURE_DATA_RULE: Rule = {
  id: "culture-data",
  name: "Culture data",
  topic: "culture symbol",
  words:
    "A culture's symbols, patterns and names are data, which .NET takes from ICU or from Windows, and which changes apart from its rules. `parity culture NAME` prints what a machine has.",
  examples: [formatting("double", "-1234.5", "C", "en-US")],
  concerns: () => false,
  experiments: [],
};

/** The properties of `theirs` without which the library no longer gives the subject's answer, if it does with them all. */
export function differingData(
  { case: testCase, actual }: Comparison,
  theirs: Culture,
  profile: ProfileName,
): string[] | undefined {
  const ours = namedCulture(testCase);
  const gives = (culture: Culture) => sameOutcome(testCase, evaluate(testCase, profile, { culture }), actual);
  if (gives(ours) || !gives(theirs)) return undefined;
  return (["numberFormat", "dateTimeFormat"] as const).flatMap((part) =>
    Object.entries(ours[part])
      .filter(([name, value]) => !gives({ ...theirs, [part]: { ...theirs[part], [name]: value } }))
      .map(([name]) => name),
  );
}

export function otherCultureData(properties: readonly string[]): Suspicion {
  const rule = {
    ...CULTURE_DATA_RULE,
    concerns: () => true,
    note: () => properties.length > 0 && `They differ in ${properties.join(", ")}.`,
  };
  return { rule, experiment: { title: "The two have other data for a culture", run: () => undefined } };
}
