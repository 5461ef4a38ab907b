import { type Digits, roundDigits, withoutTrailingZeros } from "../../src/digits/digits.ts";
import { exactDigits } from "../../src/digits/float-exact.ts";
import { formatDouble } from "../../src/index.ts";
import { fits, INTEGER_TYPES, type IntegerTypeName } from "../../src/integer-types.ts";
import { type Case, isFloat, operandType } from "../cases/case.ts";
import { readFloat, writeFloat } from "../cases/values.ts";
import { cutOf, keptAt } from "../findings/cut.ts";
import { pointOf, readNumeral } from "../findings/numeral.ts";
import { specifierOf } from "../findings/syntax-traits.ts";
import { shorten } from "../text/visible.ts";
import { writeExpansion } from "./anatomy.ts";

export type CauseName =
  | "exact tie"
  | "false tie"
  | "15-digit cut"
  | "digit count"
  | "exponent threshold"
  | "scale"
  | "negative zero"
  | "out of range";

/** A fact about a case that is apt to surprise, worked out from the case alone. */
export interface Cause {
  readonly name: CauseName;
  readonly sentence: string;
}

/** A finite value, with what the rules below ask about it. */
interface Facts {
  readonly testCase: Case;
  readonly type: string;
  readonly text: string;
  /** As a person would write it, and as it is stored. */
  readonly written: Digits;
  readonly exact: Digits;
  /** For a `format` case. */
  readonly specifier: string | undefined;
  /** How many digits the call keeps. */
  readonly kept: number | undefined;
}

export function causesOf(testCase: Case): Cause[] {
  const facts = factsOf(testCase);
  return facts ? RULES.flatMap((rule) => rule(facts) ?? []) : [];
}

function factsOf(testCase: Case): Facts | undefined {
  const type = operandType(testCase);
  const { value = "", op, format } = testCase;
  const text = isFloat(type) && value !== "" ? writeFloat(type, readFloat(type, value)) : value;
  const numeral = type === "datetime" ? undefined : readNumeral(type, text);
  if (!numeral) return undefined;
  const written = {
    negative: numeral.negative,
    digits: withoutTrailingZeros(numeral.digits),
    point: pointOf(numeral),
    signedZero: true,
  };
  const stored = isFloat(type) ? exactDigits(readFloat(type, text)) : written;
  const exact = { ...stored, digits: withoutTrailingZeros(stored.digits) };
  const cut = cutOf(testCase);
  const specifier = op === "format" ? specifierOf(format) : undefined;
  return { testCase, type, text: shorten(text, 60), written, exact, specifier, kept: cut && keptAt(cut, exact.point) };
}

const isTie = ({ digits }: Digits, kept: number | undefined): boolean =>
  kept !== undefined && kept >= 0 && digits.slice(kept) === "5";
const trustedDigits = (type: string): number => (type === "single" ? 7 : 15);
const isGeneral = (specifier: string | undefined): boolean =>
  specifier === "none" || specifier === "G" || specifier === "R";

function exactTie({ testCase, type, text, exact, specifier, kept }: Facts): Cause | undefined {
  if (!isTie(exact, kept) || testCase.mode?.match(/Infinity|ToZero/) || (type === "biginteger" && isGeneral(specifier)))
    return undefined;
  if (isFloat(type) && specifier === "custom" && exact.digits.length > trustedDigits(type)) return undefined;
  const shown = isFloat(type) ? writeExpansion(exact, 60) : text;
  const goesToEven =
    specifier === undefined ? testCase.mode !== "AwayFromZero" : isFloat(type) && specifier !== "custom";
  const rule = goesToEven ? "to the even digit" : "away from zero";
  return {
    name: "exact tie",
    sentence: `${shown} is an exact tie, halfway between two results, and in this call .NET 10 rounds a tie ${rule}.`,
  };
}

function falseTie({ type, text, written, exact, specifier, kept }: Facts): Cause | undefined {
  if (!isTie(written, kept) || isTie(exact, kept) || specifier === "custom") return undefined;
  const side = exact.digits < written.digits ? "below" : "above";
  const effect =
    specifier === undefined ? " .NET scales it in floating point first, which can put it back on the tie." : "";
  return {
    name: "false tie",
    sentence: `${text} is written as a tie, but the ${type} is really ${writeExpansion(exact, 22)}, just ${side} it.${effect}`,
  };
}

function customCut({ type, written, exact, specifier, kept = 0 }: Facts): Cause | undefined {
  const trusted = trustedDigits(type);
  if (!isFloat(type) || specifier !== "custom" || exact.digits.length <= trusted) return undefined;
  const rounded = roundDigits(exact, trusted);
  const cut = { ...rounded, digits: withoutTrailingZeros(rounded.digits) };
  const start = `A custom format first cuts a ${type} to ${trusted} digits, which makes ${writeExpansion(exact, 22)} into ${writeExpansion(cut, 22)}`;
  if (isTie(cut, kept)) return { name: "15-digit cut", sentence: `${start}: a tie, which then goes away from zero.` };
  return kept > trusted && (written.digits.length > trusted || kept > trusted + 1)
    ? { name: "15-digit cut", sentence: `${start}.` }
    : undefined;
}

function digitCount({ type, text, written, exact, specifier, kept }: Facts): Cause | undefined {
  if (!isFloat(type) || specifier === undefined || specifier === "custom") return undefined;
  const needed = written.digits.length;
  if (kept !== undefined && specifier !== "R") {
    const showsMore = kept > needed && withoutTrailingZeros(roundDigits(exact, kept).digits) !== written.digits;
    const sentence = `The format shows ${kept} digits of what is stored, and the ${type} nearest to ${text} is ${writeExpansion(exact, 22)}. G and R stop as soon as the digits identify it.`;
    return showsMore ? { name: "digit count", sentence } : undefined;
  }
  const trusted = trustedDigits(type);
  if (isGeneral(specifier) && type === "double" && Number(formatDouble(Number(text))) !== Number(text)) {
    const sentence = `It takes ${needed} digits to identify this power of two. By a fault, .NET 9 and 10 print one too few; G17 is safe.`;
    return { name: "digit count", sentence };
  }
  const sentence = `It takes ${needed} digits to identify this ${type}. Since Core 3.0, G and R print them all; before, G stopped at ${trusted}, and R tried ${trusted} and then ${trusted + 2}.`;
  return isGeneral(specifier) && needed > trusted ? { name: "digit count", sentence } : undefined;
}

function exponentThreshold({ type, written, specifier, kept }: Facts): Cause | undefined {
  if (!isGeneral(specifier) || written.digits === "" || type === "biginteger") return undefined;
  const hasPrecision = kept !== undefined && !(isFloat(type) && specifier === "R");
  if (!hasPrecision && !isFloat(type)) return undefined;
  const most = hasPrecision ? kept : trustedDigits(type) + 2;
  const isNear = written.point > Math.min(most, trustedDigits(type)) || written.point < -3;
  const sentence = `The exponent is ${written.point - 1}, and .NET 10 writes this format without one only from -4 to ${most - 1}.`;
  return isNear ? { name: "exponent threshold", sentence } : undefined;
}

function scale({ testCase, type, text, specifier }: Facts): Cause | undefined {
  if (type !== "decimal" || !isGeneral(specifier) || !/\.\d*0$/.test(text)) return undefined;
  const effect =
    (testCase.format ?? "").length > 1
      ? "G with a precision drops the trailing zeros"
      : "a general format without a precision prints them all";
  return {
    name: "scale",
    sentence: `A decimal keeps its scale: ${text} has ${text.length - text.indexOf(".") - 1} places, and ${effect}.`,
  };
}

function negativeZero({ type, text, exact, specifier, kept }: Facts): Cause | undefined {
  if (!exact.negative || specifier === undefined || roundDigits(exact, kept ?? Infinity).digits !== "")
    return undefined;
  const what = exact.digits === "" ? "is a negative zero" : "rounds to a negative zero";
  return {
    name: "negative zero",
    sentence: `${text} ${what}. ${isFloat(type) ? `Since Core 3.0 a ${type} keeps` : `A ${type} loses`} its minus sign there.`,
  };
}

function outOfRange({ testCase: { op, to = "double", value }, type, text }: Facts): Cause | undefined {
  const target = Object.hasOwn(INTEGER_TYPES, to) ? INTEGER_TYPES[to as IntegerTypeName] : undefined;
  if (op !== "cast" || !isFloat(type) || !target || fits(Math.trunc(readFloat(type, value ?? "")), target))
    return undefined;
  const rule =
    target.bits < 32
      ? "The cast goes by way of Int32, and keeps the low bits. Past Int32's range that step saturates since .NET 9"
      : "Since .NET 9 such a cast saturates";
  return {
    name: "out of range",
    sentence: `${text} does not fit ${to}. ${rule}; before, the result was the processor's.`,
  };
}

const RULES = [exactTie, falseTie, customCut, digitCount, exponentThreshold, scale, negativeZero, outOfRange];
