import { ROUNDING_MODES } from "../../src/convert/rounding-mode.ts";
import { dateTimeStylesFrom, timeSpanStylesFrom } from "../../src/datetime/parse/styles.ts";
import { stylesFrom } from "../../src/parse/styles.ts";
import { type Argument, type Case, isFloat, isTime, typeOfOperand, type ValueType } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { readFloat, writeFloat, writeScaled } from "../cases/values.ts";
import type { Operation } from "../operations/operation.ts";
import { operationOf, operationsNamed } from "../operations/table.ts";
import type { Protocol } from "../subjects/conversation.ts";
import { isWalk, type Walk } from "../subjects/subject.ts";

// The counterpart of dotnet-oracle/Wire.cs and Values.cs, which describe the format.

const MISSING = "\\";
const BACKSLASH = 0x5c;
const HEX_OF_BYTE = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
const view = new DataView(new ArrayBuffer(8));

export const WIRE: Protocol = {
  encode(cases) {
    let lines = "";
    for (const testCase of cases) lines += `${encodeCase(testCase)}\n`;
    return `${lines}\n`;
  },
  decode(line, testCase): Outcome | undefined {
    if (line.startsWith("ok\t")) return { ok: decodeResult(unescaped(line.slice(3)), testCase) };
    if (line.startsWith("error\t")) return { error: line.slice(6) };
    return line.startsWith("unsupported\t") ? { unsupported: unescaped(line.slice(12)) } : undefined;
  },
  isGreeting: (line) => line.startsWith("ok\t"),
};

/** Walks, and questions about cultures, travel as cases with an op of their own. */
function isQuestion({ op }: Case): boolean {
  return operationsNamed(op).length === 0;
}

type Encoder = (testCase: Case) => string | number | undefined;

const ENCODERS: Readonly<Partial<Record<Operation["fields"][number], Encoder>>> = {
  type: ({ type }) => type,
  from: ({ from }) => from,
  to: ({ to }) => to,
  unit: ({ unit }) => unit,
  base: ({ base }) => base,
  value: (testCase) => encodeValue(typeOfOperand(testCase, "value"), testCase.value),
  a: (testCase) => encodeValue(typeOfOperand(testCase, "a"), testCase.a),
  b: (testCase) => encodeValue(typeOfOperand(testCase, "b"), testCase.b),
  span: (testCase) => encodeValue(typeOfOperand(testCase, "span"), testCase.span),
  amount: (testCase) => encodeTyped({ type: typeOfOperand(testCase, "amount"), value: testCase.amount }),
  formats: ({ formats = [] }) => counted(formats, escaped),
  text: ({ text }) => escaped(text),
  format: ({ format }) => escaped(format),
  "format?": ({ format }) => escaped(format),
  "culture?": ({ culture }) => culture,
  "numberFormat?": ({ numberFormat }) =>
    numberFormat
      ? counted(Object.entries(numberFormat), (setting) => `${setting[0]}\t${escaped(`${setting[1]}`)}`)
      : "0",
  args: ({ args = [] }) => counted(args, encodeTyped),
  // As numbers, so that a runtime too old to know the name still gets the value.
  "styles?": (testCase) => (testCase.styles === undefined ? undefined : stylesReaderOf(testCase)(testCase.styles)),
  "mode?": ({ mode }) => mode && ROUNDING_MODES.indexOf(mode),
  "digits?": ({ digits }) => digits,
};

const encodersByOperation = new Map<Operation, Encoder[]>();

/** The zone comes first, so that it is known before any value is read. */
function encodeCase(testCase: Case): string {
  let line = `${testCase.timeZone ?? ""}\t${testCase.op}`;
  if (isQuestion(testCase)) return `${line}\t${isWalk(testCase) ? encodeWalk(testCase) : escaped(testCase.text ?? "")}`;
  for (const encode of encodersOf(operationOf(testCase))) line += `\t${encode(testCase) ?? MISSING}`;
  return line;
}

function encodeWalk({ type, value, first, count, format, culture = MISSING }: Walk): string {
  return [type, encodeValue(type, value), first, count, escaped(format), culture].join("\t");
}

function encodersOf(operation: Operation): Encoder[] {
  let encoders = encodersByOperation.get(operation);
  if (!encoders) {
    encoders = operation.fields
      .filter((field) => field !== "timeZone?")
      .map((field) => {
        const encode = ENCODERS[field];
        if (!encode) throw new RangeError(`The oracle's wire format has no field ${field}.`);
        return encode;
      });
    encodersByOperation.set(operation, encoders);
  }
  return encoders;
}

function stylesReaderOf({ type }: Case): (styles: string) => number {
  return type === "timespan" ? timeSpanStylesFrom : isTime(type) ? dateTimeStylesFrom : stylesFrom;
}

function counted<Item>(items: readonly Item[], encode: (item: Item) => string): string {
  let text = `${items.length}`;
  for (const item of items) text += `\t${encode(item)}`;
  return text;
}

function encodeTyped({ type, value }: Argument): string {
  return `${type}\t${encodeValue(type, value)}`;
}

function encodeValue(type: ValueType, text = ""): string {
  if (!isFloat(type)) return type === "string" ? escaped(text) : text;
  if (type === "double") view.setFloat64(0, Number(text));
  else view.setFloat32(0, readFloat(type, text));
  return hexOfHalf(0) + hexOfHalf(2) + (type === "double" ? hexOfHalf(4) + hexOfHalf(6) : "");
}

function hexOfHalf(offset: number): string {
  return hexOf(view.getUint16(offset));
}

function hexOf(unit: number): string {
  return `${HEX_OF_BYTE[unit >> 8]}${HEX_OF_BYTE[unit & 0xff]}`;
}

function decodeResult(text: string, testCase: Case | undefined): string {
  const type = testCase && !isQuestion(testCase) ? operationOf(testCase).result(testCase) : "string";
  if (type === "decimal") {
    const isNegative = text.startsWith("-");
    const slash = text.indexOf("/");
    return writeScaled(isNegative, text.slice(isNegative ? 1 : 0, slash), Number(text.slice(slash + 1)));
  }
  if (!isFloat(type)) return text;
  view.setUint32(0, Number.parseInt(text.slice(0, 8), 16));
  view.setUint32(4, Number.parseInt(text.slice(8), 16));
  return writeFloat(type, type === "double" ? view.getFloat64(0) : view.getFloat32(0));
}

function escaped(text: string | undefined): string {
  if (text === undefined) return MISSING;
  let field = "";
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x20 && unit <= 0x7e && unit !== BACKSLASH) continue;
    field += `${text.slice(copied, index)}\\${hexOf(unit)}`;
    copied = index + 1;
  }
  return copied === 0 ? text : field + text.slice(copied);
}

function unescaped(field: string): string {
  let text = "";
  let copied = 0;
  for (let index = field.indexOf("\\"); index >= 0; index = field.indexOf("\\", copied)) {
    text += field.slice(copied, index) + String.fromCharCode(Number.parseInt(field.slice(index + 1, index + 5), 16));
    copied = index + 5;
  }
  return copied === 0 ? field : text + field.slice(copied);
}
