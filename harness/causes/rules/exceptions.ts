import { type Case, isTime } from "../../cases/case.ts";
import { TIME_CLASSES, writeTime } from "../../cases/time-values.ts";
import { operationOf } from "../../operations/table.ts";
import { type Experiment, formatting, insteadOf, type Rule } from "../rule.ts";

const EXCEPTIONS = ["Format", "Overflow", "DivideByZero", "Argument", "ArgumentOutOfRange"].map(
  (kind) => `${kind}Exception`,
);

/** What a port may give where it should throw. */
const STAND_INS: readonly [name: string, of: (testCase: Case) => string | undefined][] = [
  ["0", () => "0"],
  ["NaN", () => "NaN"],
  ["empty text", () => ""],
  ["the value unchanged", ({ value, a }) => value ?? a],
  ["the format itself", ({ format }) => format],
  ["an end of the type's range", (testCase) => endOfRange(testCase, "minValue")],
  ["an end of the type's range", (testCase) => endOfRange(testCase, "maxValue")],
];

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
  {
    id: "exception-thrown",
    name: "Exceptions are thrown",
    topic: "exception",
    words:
      ".NET has no result that stands for failure. Text that cannot be read, a format that is malformed, and a time outside its type's range each throw, and only the `Try…` methods do not.",
    examples: [
      formatting("int32", "1", "Q"),
      { op: "addTime", type: "datetime", value: "9999-12-31T00:00:00.0000000", unit: "days", amount: "1" },
    ],
    concerns: () => true,
    experiments: EXCEPTIONS.flatMap((exception) =>
      STAND_INS.map(([name, of]) => insteadOf(exception, `In the place of ${exception}, the result is ${name}`, of)),
    ),
  },
];

function endOfRange(testCase: Case, end: "minValue" | "maxValue"): string | undefined {
  const type = operationOf(testCase).result(testCase);
  const kind = type === "datetime" && testCase.value?.endsWith("Z") ? "Z" : "";
  return isTime(type) ? writeTime(TIME_CLASSES[type][end]) + kind : undefined;
}
