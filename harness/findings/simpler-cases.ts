import { type Case, isTime, OPERANDS, operandType, typeOfOperand } from "../cases/case.ts";
import { stylesOf } from "../operations/read-fields.ts";
import { operationOf } from "../operations/table.ts";
import type { Numeral } from "./numeral.ts";
import { formatsWithFewerPlaces, shorterTexts, simplerFormats, simplerTexts } from "./simpler-texts.ts";
import { edited, simplerValues } from "./simpler-values.ts";

type Change = Partial<Case>;

/** Changes that make the same call with something left out or made plainer, the boldest first. */
export function* simplifications(testCase: Case): Generator<Change> {
  yield* ofProvider(testCase);
  yield* ofSettings(testCase);
  if (testCase.args) yield* ofComposite(testCase);
  else if (testCase.op.startsWith("parseExact")) yield* ofFormatAndText(testCase);
  else if (testCase.op === "format" && testCase.format !== undefined)
    yield* ofFormat(testCase.format, isTime(testCase.type));
  yield* ofValues(testCase);
  yield* ofValueAndPlacesTogether(testCase);
  yield* ofOperandsTogether(testCase);
  yield* ofText(testCase);
}

function* ofProvider({ culture, numberFormat, timeZone }: Case): Generator<Change> {
  if (timeZone !== undefined) yield { timeZone: undefined };
  if (culture !== undefined && numberFormat) yield { culture: undefined, numberFormat: undefined };
  if (culture !== undefined) yield { culture: undefined };
  if (!numberFormat) return;
  yield { numberFormat: undefined };
  const entries = Object.entries(numberFormat);
  const half = entries.length >> 1;
  const subsets = [
    entries.slice(0, half),
    entries.slice(half),
    ...entries.map((_, index) => entries.toSpliced(index, 1)),
  ];
  for (const subset of subsets) if (subset.length > 0) yield { numberFormat: Object.fromEntries(subset) };
  for (const [property, setting] of entries) {
    if (typeof setting === "string") yield { numberFormat: { ...numberFormat, [property]: "~" } };
  }
}

function* ofSettings(testCase: Case): Generator<Change> {
  const { mode, digits, styles, base } = testCase;
  if (mode !== undefined) yield { mode: undefined };
  if (base !== undefined)
    yield* [10, 16].filter((usual) => base !== 10 && base !== usual).map((usual) => ({ base: usual }));
  if (digits !== undefined)
    yield* [undefined, 1, digits - 1]
      .filter((fewer) => fewer === undefined || (fewer > 0 && fewer < digits))
      .map((fewer) => ({ digits: fewer }));
  if (styles === undefined) return;
  yield { styles: undefined };
  const known = stylesOf(testCase);
  const bits = styles.split(",").reduce((all, name) => all | (known[name.trim()] ?? 0), 0);
  const flags = Object.entries(known)
    .filter(([, flag]) => bits & flag && (flag & (flag - 1)) === 0)
    .map(([name]) => name);
  for (const kept of flags.length > 1
    ? [...flags.map((flag) => [flag]), ...flags.map((_, index) => flags.toSpliced(index, 1))]
    : [])
    yield { styles: kept.join(", ") };
}

function* ofFormat(format: string, isDate: boolean): Generator<Change> {
  yield { format: undefined };
  for (const simpler of simplerFormats(format, isDate)) yield { format: simpler };
}

/** A text fits a shorter format only if it loses the same part, which is tried at either end. */
function* ofFormatAndText({ format, formats, text = "" }: Case): Generator<Change> {
  for (const [index] of formats?.entries() ?? []) yield { formats: formats?.toSpliced(index, 1) };
  if (format === undefined) return;
  const [fields, words] = [format.split(/(?=[^\w'"\\%])/), text.split(/(?=[^\p{L}\d])/u)];
  for (let count = Math.min(fields.length, words.length, 12) - 1; count > 0; count--) {
    const asCustom = (rest: string) => (rest.length === 1 ? `%${rest}` : rest);
    yield { format: asCustom(fields.slice(0, -count).join("")), text: words.slice(0, -count).join("") };
    yield { format: asCustom(fields.slice(count).join("").slice(1)), text: words.slice(count).join("").slice(1) };
  }
  for (const simpler of simplerFormats(format, true)) yield { format: simpler };
}

function* ofComposite({ format = "", args = [] }: Case): Generator<Change> {
  for (const [item, index] of format.matchAll(/\{(\d+)[^{}]*\}/g)) {
    const argument = args[Number(index)];
    if (argument) yield { format: item.replace(/\d+/, "0"), args: [argument] };
  }
  yield* [{ args: args.slice(0, 1) }, { args: args.slice(0, -1) }, { format: format.replace(/\{\d+/g, "{0") }];
  yield* [{ format: format.replace(/:[^{}]*/g, "") }, { format: format.replace(/(\{\d+) *,[ \d-]*/g, "$1") }];
  for (const shorter of shorterTexts(format)) yield { format: shorter };
  for (const [index, { type, value }] of args.entries()) {
    if (type !== "int32") yield { args: args.with(index, { type: "int32", value: "1" }) };
    for (const simpler of simplerValues(type, value ?? "")) yield { args: args.with(index, { type, value: simpler }) };
  }
}

function* ofValues(testCase: Case): Generator<Change> {
  for (const field of OPERANDS) {
    const text = testCase[field];
    if (text === undefined) continue;
    for (const simpler of simplerValues(typeOfOperand(testCase, field), text)) yield { [field]: simpler };
  }
}

/** A tie survives fewer places only if it moves with them: by a larger value, or by losing digits before it. */
function* ofValueAndPlacesTogether(testCase: Case): Generator<Change> {
  const { value, format, digits = 0 } = testCase;
  const shorter: [Change, number][] = [...formatsWithFewerPlaces(format ?? "")].map(([text, fewer]) => [
    { format: text },
    fewer,
  ]);
  for (const fewer of new Set([digits, digits >> 1, 1]))
    if (fewer > 0 && fewer <= digits) shorter.push([{ digits: digits - fewer }, fewer]);
  for (const [change, fewer] of value === undefined ? [] : shorter) {
    const edits = [
      (numeral: Numeral) => ({ ...numeral, exponent: numeral.exponent + fewer }),
      (numeral: Numeral) => ({ ...numeral, digits: numeral.digits.slice(fewer), exponent: numeral.exponent + fewer }),
      (numeral: Numeral) => ({
        ...numeral,
        digits: numeral.digits.charAt(0) + numeral.digits.slice(fewer + 1),
        exponent: numeral.exponent + fewer,
      }),
    ];
    for (const edit of edits) yield { ...change, value: edited(operandType(testCase), value ?? "", edit) ?? value };
  }
}

/** Operands that are related stay so only if both change. */
function* ofOperandsTogether({ type = "decimal", a, b }: Case): Generator<Change> {
  if (a === undefined || b === undefined) return;
  const edits = [
    (numeral: Numeral) => ({ ...numeral, negative: false }),
    (numeral: Numeral) => ({ ...numeral, digits: numeral.digits.replace(/^.*[1-9]/, "1") }),
    (numeral: Numeral) => ({ ...numeral, digits: numeral.digits.slice(1) }),
    ...[8, 1].map((places) => (numeral: Numeral) => ({
      ...numeral,
      exponent: Math.min(numeral.exponent + places, Math.max(numeral.exponent, 0)),
    })),
  ];
  for (const edit of edits) yield { a: edited(type, a, edit) ?? a, b: edited(type, b, edit) ?? b };
}

function* ofText(testCase: Case): Generator<Change> {
  const { textProblem } = operationOf(testCase);
  if (testCase.text === undefined) return;
  for (const text of simplerTexts(testCase.text)) if (!textProblem?.(text)) yield { text };
}
