import type { Case } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import type { Subject } from "./subject.ts";

/** .NET refuses these at once. A port that lacks the limit spends seconds or gigabytes on each. */
const KINDS: readonly (readonly [name: string, pattern: RegExp])[] = [
  ["precision", /(?:^|:)[a-z]0*[1-9]\d{6}/i],
  ["alignment", /\{\d+ *, *-?0*[1-9]\d{6}/],
];

const HUGE_RESULT = 100_000;
/** Whoever needs more than this part of the timeout is building the text. */
const PATIENCE = 0.2;

/**
 * The subject, asked about each huge precision or alignment on its own, so that a hang spoils no batch. Once it has
 * fallen for one, that is found, and it is spared the others of the kind.
 */
export function sparing(subject: Subject): Subject {
  const fallenFor = new Set<string>();
  const answerAlone = async (testCase: Case, kind: string, signal: AbortSignal | undefined) => {
    if (fallenFor.has(kind))
      return { unsupported: `not asked: the subject hung on a huge ${kind}, or wrote it all out` };
    const [outcome] = await subject.answer([testCase], signal, PATIENCE);
    const isCostly =
      outcome &&
      ("ok" in outcome ? outcome.ok.length > HUGE_RESULT : "fault" in outcome && !outcome.fault.startsWith("threw"));
    if (isCostly) fallenFor.add(kind);
    return outcome;
  };
  return {
    ...subject,
    async answer(cases, signal) {
      const kinds = cases.map(kindOf);
      const usual = (
        await subject.answer(
          cases.filter((_, index) => !kinds[index]),
          signal,
        )
      ).values();
      const outcomes: Outcome[] = [];
      for (const [index, kind] of kinds.entries()) {
        const outcome = kind ? await answerAlone(cases[index] as Case, kind, signal) : usual.next().value;
        if (!outcome) break;
        outcomes.push(outcome);
      }
      return outcomes;
    },
  };
}

function kindOf({ format = "" }: Case): string | undefined {
  return format.length > 7 ? KINDS.find(([, pattern]) => pattern.test(format))?.[0] : undefined;
}
