import { PROFILES, type Profile } from "../../../src/profile.ts";
import type { Rule } from "../rule.ts";
import { NUMBER_CHANGES } from "./number-changes.ts";
import { TIME_CHANGES } from "./time-changes.ts";

/** One for each behaviour of a profile. Its experiments give the model that behaviour as each version has it. */
export const VERSION_RULES: readonly Rule[] = Object.entries({ ...NUMBER_CHANGES, ...TIME_CHANGES }).map(
  ([key, change]): Rule => {
    const behaviour = key as keyof Profile;
    const settings = new Set(Object.values(PROFILES).map((profile) => profile[behaviour]));
    return {
      id: `version-${behaviour.replace(/(?<![A-Z])[A-Z]/g, "-$&").toLowerCase()}`,
      name: change.name,
      topic: change.topic ?? "version change",
      words: change.words,
      examples: [change.example],
      concerns: () => true,
      experiments: [...settings].map((setting) => {
        const behaviours = { [behaviour]: setting };
        return {
          title: setting === true || setting === "throws" ? change.newWay : change.oldWay,
          behaviours,
          run: (trial, ask) => ask({ ...trial, behaviours: { ...trial.behaviours, ...behaviours } }),
        };
      }),
    };
  },
);
