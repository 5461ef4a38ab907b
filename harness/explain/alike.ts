import { type Case, isFloat } from "../cases/case.ts";
import { describeOutcome, type Outcome } from "../cases/outcome.ts";
import { trustedDigits, writtenDigits } from "../causes/digits.ts";
import { evaluate } from "../operations/evaluate.ts";
import { sameOutcome } from "../operations/verdict.ts";

/** Where a question has a float in both G and R: those two cases. */
export function generalAndRoundTrip(cases: readonly Case[]): [Case, Case] | undefined {
  const [general, roundTrip] = ["G", "R"].map((letter) =>
    cases.find(({ op, type, format = "" }) => op === "format" && isFloat(type) && format.toUpperCase() === letter),
  );
  return general && roundTrip && [general, roundTrip];
}

/** Why the two are alike today, and where they are not. `old` is what Mono answers, if it could be asked. */
export function whyAlike(
  pair: readonly [Case, Case],
  old: { name: string; outcomes: readonly Outcome[] } | undefined,
): string {
  const [general] = pair;
  const few = trustedDigits(general.type);
  const needed = Math.max(writtenDigits(general)?.digits.length ?? 0, 1);
  const [g, r] = (old?.outcomes ?? pair.map((testCase) => evaluate(testCase, "legacy"))) as [Outcome, Outcome];
  const who = old?.name ?? "The profile legacy";
  const here = !sameOutcome(general, g, r)
    ? `${who} gives ${describeOutcome(g)} and ${describeOutcome(r)}.`
    : `This value needs no more than ${few}, so they differ there only if that runtime's parser misreads it. ${old ? `${who} does not.` : "To ask Mono, add --runtime 10,mono."}`;
  return `G and R are alike on every runtime since .NET Core 3.0: both print the fewest digits that identify the ${general.type}, here ${needed}. They can differ on .NET Framework and Mono, where G prints ${few} digits, and R prints ${few + 2} unless it reads those ${few} back as the same value. ${here}`;
}
