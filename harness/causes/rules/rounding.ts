import { NUMBER_TYPES } from "../../../src/convert/number-types.ts";
import { type Digits, makeDigits, roundDigits, withoutTrailingZeros } from "../../../src/digits/digits.ts";
import { type Case, isFloat } from "../../cases/case.ts";
import { readFloat, valueProblem } from "../../cases/values.ts";
import { cutOf, keptAt } from "../../generators/cut.ts";
import { shorten } from "../../text/visible.ts";
import {
  digitsOfFloat,
  inEachWay,
  readDigits,
  roundBy,
  storedDigits,
  trustedDigits,
  WAY_TITLES,
  type Way,
  writeExpansion,
  writtenDigits,
} from "../digits.ts";
import { asking, type Experiment, formatting, type Rule, type Trial } from "../rule.ts";
import { formatsCustom, formatsFloat, formatsNumber, hasLetter, isInteger, letterOf } from "./calls.ts";

type Source = (trial: Trial) => Digits | undefined;

const rounds = (testCase: Case) => formatsNumber(testCase) && !hasLetter("BDX")(testCase);
const formatsFloatByLetter = (testCase: Case) => formatsFloat(testCase) && hasLetter("CEFGNPR")(testCase);
const formatsFloatByPattern = (testCase: Case) => formatsFloat(testCase) && formatsCustom(testCase);
const formatsExactType = (testCase: Case) => rounds(testCase) && !formatsFloat(testCase);

const cutTo =
  (extra: number): Source =>
  (trial) => {
    const stored = storedDigits(trial);
    return stored && roundBy("even", stored, trustedDigits(trial.type) + extra);
  };
const asDouble: Source = ({ value }) => digitsOfFloat(Number(value), false);
const asShortestDouble: Source = ({ value }) => readDigits(`${Number(value)}`, false);

export const ROUNDING_RULES: readonly Rule[] = [
  {
    id: "float-ties",
    name: "Rounding of floats in standard formats",
    topic: "exact tie",
    words:
      "A standard format rounds a double or a single once, from its exact binary value. Only a value that lies exactly halfway is a tie, and it goes to the even digit.",
    examples: [formatting("double", "2.5", "F0"), formatting("double", "0.375", "F2")],
    concerns: formatsFloatByLetter,
    experiments: inEachWay((way) => rounding(WAY_TITLES[way], storedDigits, way)),
    note: (testCase) => tieNote(testCase, storedDigits(testCase), "to the even digit"),
  },
  {
    id: "exact-ties",
    name: "Rounding of decimals and integers in formats",
    topic: "exact tie",
    words: "Every format rounds a decimal or an integer once, from all its digits. A tie goes away from zero.",
    examples: [formatting("decimal", "2.5", "F0"), formatting("int32", "-25", "E0")],
    concerns: formatsExactType,
    experiments: inEachWay((way) => rounding(WAY_TITLES[way], storedDigits, way)),
    note: (testCase) =>
      !(testCase.type === "biginteger" && hasLetter("GR")(testCase)) &&
      tieNote(testCase, storedDigits(testCase), "away from zero"),
  },
  {
    id: "float-digits",
    name: "Digits of floats in standard formats",
    topic: "false tie",
    words:
      "A standard format with a precision works on the exact value that a float stores, a binary fraction of up to 767 digits, and shows as many of them as it is asked for. Expand mantissa × 2^exponent with big integers, and move the point in those digits for `P`. Do not start from the shortest text, and do not multiply in floating point.",
    examples: [
      formatting("double", "2.675", "F2"),
      formatting("double", "0.1", "F20"),
      formatting("double", "1e+23", "F0"),
    ],
    concerns: formatsFloatByLetter,
    experiments: [
      ...fromEitherTie("P multiplies by 100 in floating point", (trial) =>
        letterOf(trial) === "P" ? scaledBy(trial, 2) : undefined,
      ),
      ...fromEitherTie("Floats are rounded from their shortest digits, not their exact value", writtenDigits),
      ...fromEitherTie("Floats are cut to 15 digits (7 for a single) before they are rounded", cutTo(0)),
      ...fromEitherTie("Floats are cut to 17 digits (9 for a single) before they are rounded", cutTo(2)),
      ...fromEitherTie("Floats are scaled by a power of ten in floating point, and then rounded", scaledToCut),
      inexactDigits(),
    ],
    note: (testCase) => falseTieNote(testCase) || moreDigitsNote(testCase),
  },
  {
    id: "custom-digits",
    name: "Rounding of floats in custom formats",
    topic: "15-digit cut",
    words:
      "A custom format rounds a float twice: first its exact value to 15 significant digits (7 for a single), with ties to even, and then those digits to the format's places, with ties away from zero. Any further places are zeros.",
    examples: [formatting("double", "2.675", "0.00"), formatting("double", "1000000000000001", "0")],
    concerns: formatsFloatByPattern,
    experiments: [
      ...inEachWay((way) => rounding(`${WAY_TITLES[way]}, in custom formats`, cutTo(0), way)),
      ...[storedDigits, writtenDigits, cutTo(2), scaledToCut].flatMap((source) =>
        fromEitherTie("Custom formats do not cut a float to 15 digits first", source),
      ),
      inexactDigits(),
    ],
    note: customCutNote,
  },
  {
    id: "all-digits",
    name: "Digits of decimals and large integers",
    topic: "double precision",
    words:
      "A decimal, an Int64 and a BigInteger are formatted from all their own digits. A double holds only 15 to 17 of them.",
    examples: [formatting("int64", "9007199254740993", "N0"), formatting("decimal", "0.1", "F20")],
    concerns: (testCase) => formatsNumber(testCase) && !formatsFloat(testCase),
    experiments: [
      ...[asDouble, asShortestDouble].flatMap((source) =>
        fromEitherTie("Decimals and large integers are formatted as doubles", source),
      ),
      asking(
        "Decimals and large integers are formatted as doubles",
        ({ value = "", type }) =>
          type !== "decimal" && Number.isFinite(Number(value)) && { value: `${BigInt(Number(value))}` },
      ),
      asking("Decimals and large integers are formatted as doubles", { type: "double" }),
    ],
  },
  {
    id: "types",
    name: "Every type has every format",
    words:
      "Apart from `B`, `D` and `X`, which are for integers, each standard and custom format works for every number type.",
    examples: [formatting("int64", "1", "E0"), formatting("decimal", "1", "F")],
    concerns: formatsNumber,
    experiments: [],
    features: NUMBER_TYPES.filter((type) => type !== "int32" && type !== "double").map((type) => ({
      name: `Some formats for the type ${type}`,
      without(testCase) {
        const usual = isInteger(type) ? "int32" : "double";
        return testCase.type === type && !valueProblem(usual, testCase.value ?? "") && { type: usual };
      },
    })),
  },
  {
    id: "single-digits",
    name: "Digits of singles",
    topic: "digit count",
    words:
      "A single has rules of its own: `G` and `R` print the fewest digits that identify it among singles, and a custom format cuts it to 7 digits. Widened to a double first, it shows digits that it never had.",
    examples: [formatting("single", "0.1")],
    concerns: (testCase) => formatsFloat(testCase) && testCase.type === "single",
    experiments: [
      asking("A single is formatted as the double that it widens to", ({ value = "" }) => ({
        type: "double",
        value: `${readFloat("single", value) || value}`,
      })),
      asking("A single is formatted as the double that has its digits", { type: "double" }),
    ],
  },
  {
    id: "zero-sign",
    name: "The sign of zero in formats",
    topic: "negative zero",
    words:
      "A double or a single keeps its minus sign when it is negative zero or rounds to zero, in the culture's negative pattern. A decimal or an integer that comes to zero has no sign.",
    examples: [formatting("double", "-0.001", "F2"), formatting("decimal", "-0.001", "F2")],
    concerns: (testCase) => rounds(testCase) && testCase.value?.startsWith("-") === true,
    experiments: [
      withZeroSign("A float that is or rounds to negative zero loses its sign", true),
      withZeroSign("A decimal or an integer that rounds to zero keeps its minus sign", false),
    ],
    note(testCase) {
      const { type, value = "" } = testCase;
      const stored = storedDigits(testCase);
      if (!stored || roundedAtCut(testCase, stored, "even").digits !== "") return undefined;
      const what = stored.digits === "" ? "is a negative zero" : "rounds to a negative zero";
      return `${shorten(value, 60)} ${what}. ${isFloat(type) ? `Since Core 3.0 a ${type} keeps` : `A ${type} loses`} its minus sign there.`;
    },
  },
];

/** The value is rounded beforehand, so that .NET has only to lay it out. */
function rounding(title: string, source: Source, way: Way): Experiment {
  return asking(title, (trial) => {
    const changesNothing = keptOf(trial, 0) === undefined && (formatsFloat(trial) || source === storedDigits);
    const digits = !trial.exact && !changesNothing && source(trial);
    return digits && { exact: roundedAtCut(trial, digits, way) };
  });
}

function fromEitherTie(title: string, source: Source): Experiment[] {
  return [rounding(title, source, "away"), rounding(title, source, "even")];
}

function keptOf(testCase: Case, point: number): number | undefined {
  const cut = formatsFloat(testCase) && letterOf(testCase) === "R" ? undefined : cutOf(testCase);
  return cut && keptAt(cut, point);
}

function roundedAtCut(testCase: Case, digits: Digits, way: Way): Digits {
  return roundBy(way, digits, keptOf(testCase, digits.point) ?? Infinity);
}

/** The value as it stands after a multiplication in floating point, with its point moved back. */
function scaledBy({ type, value = "" }: Case, places: number): Digits | undefined {
  const product = digitsOfFloat(readFloat(type === "single" ? type : "double", value) * Number(`1e${places}`), true);
  return product && makeDigits(product.negative, product.digits, product.point - places, true);
}

function scaledToCut(trial: Trial): Digits | undefined {
  const point = storedDigits(trial)?.point ?? 0;
  return scaledBy(trial, (keptOf(trial, point) ?? point) - point);
}

/** The subject's own digits, where they are the value's but for an error that arithmetic on floats would leave. */
function inexactDigits(): Experiment {
  return {
    title: "Digits past the 13th (the 6th of a single) are inexact",
    isFitted: true,
    run(trial, ask, actual) {
      const stored = storedDigits(trial);
      if (!stored || !("ok" in actual)) return undefined;
      const digits = withoutTrailingZeros(
        actual.ok
          .replace(/(?<=\d)e\D?\d+/i, "")
          .replace(/\D/g, "")
          .replace(/^0+/, ""),
      );
      const [own, theirs] = [stored.digits, digits].map((text) => Number(`0.${text}`)) as [number, number];
      const shift = [0, 1, -1].find(
        (by) => Math.abs((theirs * 10 ** by) / own - 1) < 10 ** (2 - trustedDigits(trial.type)),
      );
      return (
        shift !== undefined && ask({ ...trial, exact: makeDigits(stored.negative, digits, stored.point + shift, true) })
      );
    },
  };
}

function withZeroSign(title: string, ofFloat: boolean): Experiment {
  return asking(title, (trial) => {
    const stored = isFloat(trial.type) === ofFloat ? (trial.exact ?? storedDigits(trial)) : undefined;
    const isZero =
      stored && roundedAtCut(trial, stored, ofFloat && !formatsCustom(trial) ? "even" : "away").digits === "";
    return isZero && { exact: makeDigits(true, "", 0, !ofFloat) };
  });
}

function isTie(testCase: Case, number: Digits | undefined): boolean {
  const kept = number && keptOf(testCase, number.point);
  return kept !== undefined && kept >= 0 && withoutTrailingZeros(number?.digits ?? "").slice(kept) === "5";
}

export function tieNote(testCase: Case, stored: Digits | undefined, where: string): string | undefined {
  if (!stored || !isTie(testCase, stored)) return undefined;
  return `${writeExpansion(stored, 60)} is an exact tie, halfway between two results, and in this call .NET 10 rounds a tie ${where}.`;
}

export function falseTieNote(testCase: Case): string | undefined {
  const [written, stored] = [writtenDigits(testCase), storedDigits(testCase)];
  if (!written || !stored || !isTie(testCase, written) || isTie(testCase, stored)) return undefined;
  const side = stored.digits < written.digits ? "below" : "above";
  return `${writeExpansion(written)} is written as a tie, but the ${testCase.type} is really ${writeExpansion(stored, 22)}, just ${side} it.`;
}

function moreDigitsNote(testCase: Case): string | undefined {
  const [written, stored] = [writtenDigits(testCase), storedDigits(testCase)];
  const kept = stored && keptOf(testCase, stored.point);
  if (!written || !stored || kept === undefined || kept <= written.digits.length) return undefined;
  if (withoutTrailingZeros(roundDigits(stored, kept).digits) === written.digits) return undefined;
  return `The format shows ${kept} digits of what is stored, and the ${testCase.type} nearest to ${writeExpansion(written)} is ${writeExpansion(stored, 22)}.`;
}

function customCutNote(testCase: Case): string | undefined {
  const trusted = trustedDigits(testCase.type);
  const [written, stored, cut] = [writtenDigits(testCase), storedDigits(testCase), cutTo(0)(testCase)];
  if (!written || !stored || !cut) return undefined;
  if (stored.digits.length <= trusted) return tieNote(testCase, stored, "away from zero");
  const start = `A custom format first cuts a ${testCase.type} to ${trusted} digits, which makes ${writeExpansion(stored, 22)} into ${writeExpansion(cut, 22)}`;
  if (isTie(testCase, cut)) return `${start}: a tie, which then goes away from zero.`;
  const kept = keptOf(testCase, stored.point) ?? 0;
  return kept > trusted && (written.digits.length > trusted || kept > trusted + 1) ? `${start}.` : undefined;
}
