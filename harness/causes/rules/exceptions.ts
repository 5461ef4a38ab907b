import { type Experiment, insteadOf, type Rule } from "../rule.ts";

const EXCEPTIONS = ["Format", "Overflow", "DivideByZero", "Argument", "ArgumentOutOfRange"].map(
  (kind) => `${kind}Exception`,
);

export const EXCEPTION_RULES: readonly Rule[] = [
  {
    id: "exception-names",
    name: "Which exception",
    topic: "exception",
    words:
      "Malformed text or a bad format is a FormatException, and a value that does not fit an OverflowException. A setting that is out of range, such as a count of digits, is an ArgumentOutOfRangeException, and settings that do not go together an ArgumentException. The harness compares the exact name.",
    examples: [
      { op: "parse", type: "byte", text: "256" },
      { op: "parse", type: "byte", text: "x" },
    ],
    concerns: () => true,
    experiments: EXCEPTIONS.flatMap((exception): Experiment[] => [
      ...EXCEPTIONS.map((error) =>
        insteadOf(exception, `${error} is thrown in the place of ${exception}`, () => ({ error })),
      ),
      {
        title: `An exception of another name is thrown in the place of ${exception}`,
        isFitted: true,
        run: (trial, ask, actual) =>
          insteadOf(exception, "", () => "error" in actual && actual).run(trial, ask, actual),
      },
    ]),
  },
];
