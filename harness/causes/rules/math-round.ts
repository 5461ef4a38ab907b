import { ROUNDING_MODES } from "../../../src/convert/rounding-mode.ts";
import { isFloat, operandType } from "../../cases/case.ts";
import { readFloat } from "../../cases/values.ts";
import {
  digitsOfFloat,
  inEachWay,
  readDigits,
  roundBy,
  storedDigits,
  WAY_TITLES,
  type Way,
  writePlain,
  writtenDigits,
} from "../digits.ts";
import { asking, type Experiment, editing, insteadOf, type Rule, type Trial } from "../rule.ts";
import { falseTieNote, tieNote } from "./rounding.ts";

const WAY_OF_MODE: Readonly<Record<string, Way>> = {
  ToEven: "even",
  AwayFromZero: "away",
  ToZero: "cut",
  ToNegativeInfinity: "floor",
  ToPositiveInfinity: "ceiling",
};

export const MATH_ROUND_RULES: readonly Rule[] = [
  {
    id: "round-float",
    name: "Math.Round of a float",
    topic: "false tie",
    words:
      "Before .NET 11, Math.Round multiplies a float by 10^digits in its own precision, rounds that product to a whole number, and divides again. It leaves a double from 1e16 on, and a single from 1e8 on, as it is. So it may differ from rounding the exact value, or the shortest digits.",
    examples: [{ op: "round", type: "double", value: "2.675", digits: 2 }],
    concerns: ({ op, type }) => op === "round" && isFloat(type),
    experiments: [
      ...[storedDigits, writtenDigits].map(
        (source, index): Experiment => ({
          title: `Math.Round works on a float's ${index === 0 ? "exact value" : "shortest digits"}`,
          run(trial) {
            const digits = source(trial);
            return (
              digits &&
              writePlain(
                roundBy(WAY_OF_MODE[trial.mode ?? "ToEven"] as Way, digits, digits.point + (trial.digits ?? 0)),
              )
            );
          },
        }),
      ),
      asking(
        "MathF.Round scales in double precision",
        ({ type, value = "" }) => type === "single" && { type: "double", value: `${readFloat(type, value) || value}` },
      ),
    ],
    note(testCase) {
      const note = falseTieNote(testCase);
      return note && `${note} .NET 10 scales it in floating point first, which can put it back on the tie.`;
    },
  },
  {
    id: "round-digits",
    name: "The digits of Math.Round",
    topic: "exception",
    words:
      "Math.Round takes 0 to 28 digits for a decimal. Before .NET 11 it takes 0 to 15 for a double, and 0 to 6 for a single. Any other number is an ArgumentOutOfRangeException.",
    examples: [{ op: "round", type: "decimal", value: "15", digits: -1 }],
    concerns: ({ op, digits }) => op === "round" && digits !== undefined,
    experiments: [
      insteadOf("ArgumentOutOfRangeException", "Math.Round takes digits that are out of range", (trial) =>
        roundedAt(trial, WAY_OF_MODE[trial.mode ?? "ToEven"] as Way),
      ),
      insteadOf("ArgumentOutOfRangeException", "Math.Round takes digits that are out of range", ({ value }) => value),
      asking("Math.Round ignores its digits", { digits: undefined }),
    ],
  },
  {
    id: "round-mode",
    name: "The modes of Math.Round",
    topic: "exact tie",
    words:
      "Math.Round sends a tie to the even digit, unless its mode is AwayFromZero. The modes ToZero, ToNegativeInfinity and ToPositiveInfinity are not about ties: they send every value in that direction.",
    examples: [
      { op: "round", type: "double", value: "2.5" },
      { op: "round", type: "decimal", value: "-2.5", mode: "AwayFromZero" },
      { op: "round", type: "decimal", value: "2.9", mode: "ToZero" },
    ],
    isBasic: true,
    concerns: ({ op }) => op === "round",
    experiments: [
      ...inEachWay((way) => editing(`${WAY_TITLES[way]}, by Math.Round`, (_, trial) => roundedAt(trial, way))),
      ...[undefined, ...ROUNDING_MODES].flatMap((mode) =>
        inEachWay((way) =>
          editing(
            `${WAY_TITLES[way]}, by Math.Round ${mode ? `with ${mode}` : "without a mode"}`,
            (_, trial) => trial.mode === mode && roundedAt(trial, way),
          ),
        ),
      ),
      editing("A directed rounding mode decides only ties", (_, trial) => {
        const [nearest, other] = [roundedAt(trial, "away"), roundedAt(trial, "inward")];
        return nearest === other && nearest;
      }),
    ],
    features: [{ name: "A rounding mode", without: ({ mode }) => mode && { mode: undefined } }],
    note: (testCase) =>
      !/Infinity|ToZero/.test(testCase.mode ?? "") &&
      tieNote(
        testCase,
        storedDigits(testCase),
        testCase.mode === "AwayFromZero" ? "away from zero" : "to the even digit",
      ),
  },
];

/** Rounded as .NET scales it, but in another way. */
function roundedAt(trial: Trial, way: Way): string | undefined {
  const { value = "", digits: places = 0 } = trial;
  const type = operandType(trial);
  if (!isFloat(type)) {
    const digits = readDigits(value, true);
    return (
      digits &&
      writePlain(roundBy(way, digits, digits.point + places), Math.min(places, value.split(".")[1]?.length ?? 0))
    );
  }
  const scaled = digitsOfFloat(readFloat(type, `${readFloat(type, value) * Number(`1e${places}`)}`), true);
  const rounded = scaled && Number(writePlain(roundBy(way, scaled, scaled.point))) / Number(`1e${places}`);
  return rounded === undefined || Number(value) === 0 ? undefined : Object.is(rounded, -0) ? "-0" : `${rounded}`;
}
