import type { Arbitrary } from "fast-check";
import { NUMBER_TYPES, type NumberTypeName } from "../../src/convert/number-types.ts";
import { invariantCulture } from "../../src/index.ts";
import { type Case, isStandardFormat, isTime, TIME_TYPES, type TimeType } from "../cases/case.ts";
import type { Scope } from "../cases/scope.ts";
import { readFloat, valueProblem, writeFloat } from "../cases/values.ts";
import { simplerFormats } from "../findings/simpler-texts.ts";
import { simplerValues } from "../findings/simpler-values.ts";
import { drawCustomFormat } from "../generators/custom-formats.ts";
import { Dice, type Draw } from "../generators/dice.ts";
import { drawNumber } from "../generators/numbers.ts";
import { drawStandardFormat } from "../generators/standard-formats.ts";
import { drawTimeFormat } from "../generators/time-formats.ts";
import { drawTime } from "../generators/times.ts";
import { isOversize } from "../oracle/oversize.ts";
import { DEFAULT_RUNTIME } from "../oracle/runtimes.ts";
import { caseSource } from "./case-source.ts";
import { oneOf, readOptions, SCOPE_READERS, wholeNumber } from "./options.ts";
import { shrinking } from "./shrinking.ts";

export interface NumberOptions {
  /** About half of the values lie on or beside a tie at this many decimal places. Default: 0 to 6, by turns. */
  readonly places?: number | undefined;
}

export interface DateOptions {
  /** Default: `datetime`. */
  readonly type?: TimeType | undefined;
}

export interface FormatStringOptions {
  /** What is to be formatted. Default: `double`. */
  readonly type?: NumberTypeName | TimeType | undefined;
  /** Default: both. */
  readonly kind?: "standard" | "custom" | undefined;
}

/** fast-check arbitraries that draw what a run draws, and shrink by its steps. */
export interface Arbitraries {
  /** Whole cases, in which a value is drawn to be hard for its format. */
  cases(scope?: Scope): Arbitrary<Case>;
  /** As text, which keeps the scale and the sign of a zero: `-12.1100`. */
  decimals(options?: NumberOptions): Arbitrary<string>;
  doubles(options?: NumberOptions): Arbitrary<number>;
  singles(options?: NumberOptions): Arbitrary<number>;
  bigIntegers(): Arbitrary<bigint>;
  /** As a case has them: `2024-02-29T23:59:59.9999999Z`. */
  dates(options?: DateOptions): Arbitrary<string>;
  /** A few are ones that .NET refuses. */
  formats(options?: FormatStringOptions): Arbitrary<string>;
}

export const arbitraries: Arbitraries = {
  cases: (scope) => shrinking(caseSource(readOptions("arbitraries.cases", scope, SCOPE_READERS))),
  decimals: (options) => fractions("decimal", options),
  doubles: (options) => floats("double", options),
  singles: (options) => floats("single", options),
  bigIntegers: () =>
    values("biginteger", (dice) => drawNumber(dice, "biginteger")).map(BigInt, (value) =>
      typeof value === "bigint" ? `${value}` : "",
    ),
  dates(options) {
    const { type = "datetime" } = readOptions("arbitraries.dates", options, { type: oneOf(TIME_TYPES) });
    return values(type, (dice) => drawTime(dice, type, {}));
  },
  formats(options) {
    const { type = "double", kind } = readOptions("arbitraries.formats", options, {
      type: oneOf([...NUMBER_TYPES, ...TIME_TYPES]),
      kind: oneOf(["standard", "custom"]),
    });
    return formats(type, kind);
  },
};

function floats(type: "double" | "single", options: NumberOptions | undefined): Arbitrary<number> {
  return fractions(type, options).map(
    (text) => readFloat(type, text),
    (value) =>
      typeof value === "number" && (type === "double" || Object.is(Math.fround(value), value))
        ? writeFloat(type, value)
        : "",
  );
}

function fractions(type: "decimal" | "double" | "single", options: NumberOptions | undefined): Arbitrary<string> {
  const { places } = readOptions(`arbitraries.${type}s`, options, { places: wholeNumber(0, 28) });
  return values(type, (dice) => drawNumber(dice, type, { places: places ?? dice.smallInt(0, 6) }));
}

function values(type: NumberTypeName | TimeType, draw: Draw<string>): Arbitrary<string> {
  return shrinking({
    draw: (random) => draw(new Dice(random, {})),
    simpler: (text) => simplerValues(type, text),
    holds: (value) => typeof value === "string" && !valueProblem(type, value),
  });
}

function formats(type: NumberTypeName | TimeType, kind: FormatStringOptions["kind"]): Arbitrary<string> {
  const isStandard = (format: string) => (isTime(type) ? format.length <= 1 : isStandardFormat(format));
  const holds = (format: unknown): format is string =>
    typeof format === "string" &&
    (kind === undefined || isStandard(format) === (kind === "standard")) &&
    (isTime(type) || !isOversize({ op: "format", type, value: "1", format }, DEFAULT_RUNTIME));
  const draw = (dice: Dice) => {
    if (isTime(type)) return drawTimeFormat(dice, type);
    return (dice.percent(50) ? drawStandardFormat(dice, type, invariantCulture.numberFormat) : drawCustomFormat(dice))
      .format;
  };
  return shrinking({
    holds,
    draw(random) {
      for (const dice = new Dice(random, {}); ; ) {
        const format = draw(dice);
        if (holds(format)) return format;
      }
    },
    simpler: (format) => [...simplerFormats(format, isTime(type))].filter(holds),
  });
}
