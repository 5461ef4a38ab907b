import { invariantCulture, type NumberFormat, type NumberTypeName } from "../../src/index.ts";
import { type Case, isNumber, operandType } from "../cases/case.ts";
import { valueProblem, writeFloat } from "../cases/values.ts";
import { numberFormatFor } from "../generators/providers.ts";
import { operationOf, operationsNamed } from "../operations/table.ts";

// In each list, the one that a finding is best shown with comes first.
const TYPES: readonly NumberTypeName[] = ["double", "int32", "decimal", "int64"];
const FIXED_POINT_LETTERS = ["F", "N", "P", "C"];
const CULTURES = ["en-US", "de-DE", "fr-FR", "sv-SE", "ru-RU"];

/**
 * Cases that make another call, in which the same fault may show: a commoner type, specifier or culture.
 * Moving to them is what keeps one fault from becoming a finding for each.
 */
export function* siblings(testCase: Case): Generator<Case> {
  const { op, format = "", args, culture, timeZone } = testCase;
  const [, itemFormat] = /^\{0(?::([^{}]*))?\}$/.exec(format) ?? [];
  const [argument] = args ?? [];
  if (op === "composite" && argument && /^\{0[:}]/.test(format))
    yield* valid({ ...testCase, ...argument, op: "format", format: itemFormat, args: undefined });
  if (op === "cast") yield* valid({ ...testCase, op: "convert" });
  for (const field of ["type", "from", "to"] as const) {
    const type = testCase[field];
    if (!isNumber(type) || operationOf(testCase).types.length === 1 || args) continue;
    for (const commoner of before(type, TYPES)) {
      const value =
        commoner === "double" && field !== "to" && testCase.value
          ? writeFloat(commoner, Number(testCase.value))
          : testCase.value;
      yield* valid({ ...testCase, [field]: commoner, value });
    }
  }
  if (op === "format" && isNumber(testCase.type) && /^[NPC]\d*$/.test(format)) {
    for (const letter of before(format.charAt(0), FIXED_POINT_LETTERS))
      yield { ...testCase, format: letter + format.slice(1) };
  }
  if (timeZone !== undefined)
    yield* before(timeZone, ["Europe/Berlin"]).map((commoner) => ({ ...testCase, timeZone: commoner }));
  if (culture === undefined) return;
  if (operationOf(testCase).fields.includes("numberFormat?"))
    yield { ...testCase, culture: undefined, numberFormat: departuresFromInvariant(numberFormatFor(testCase)) };
  for (const commoner of before(culture, CULTURES)) yield { ...testCase, culture: commoner };
}

function before<Item extends string>(item: string, ranked: readonly Item[]): Item[] {
  const rank = ranked.indexOf(item as Item);
  return ranked.slice(0, rank < 0 ? undefined : rank);
}

function valid(testCase: Case): Case[] {
  const { op, type, from, to, value } = testCase;
  const hasTypes = operationsNamed(op).some(({ types }) =>
    [type, from, to].every((name) => name === undefined || types.includes(name)),
  );
  return hasTypes && (value === undefined || !valueProblem(operandType(testCase), value)) ? [testCase] : [];
}

/** A culture as overrides, which can then be dropped one by one to find the property that matters. */
function departuresFromInvariant(numberFormat: NumberFormat): Partial<NumberFormat> {
  const usual: Record<string, unknown> = { ...invariantCulture.numberFormat };
  return Object.fromEntries(
    Object.entries(numberFormat).filter(([property, value]) => `${value}` !== `${usual[property]}`),
  );
}
