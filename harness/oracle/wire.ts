import { ROUNDING_MODES } from "../../src/convert/rounding-mode.ts";
import { dateTimeStylesFrom, timeSpanStylesFrom } from "../../src/datetime/parse/styles.ts";
import { stylesFrom } from "../../src/parse/styles.ts";
import { type Case, isFloat, isTime, typeOfOperand, type ValueType } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { readFloat, writeFloat, writeScaled } from "../cases/values.ts";
import type { Operation } from "../operations/operation.ts";
import { operationOf, operationsNamed } from "../operations/table.ts";
import type { Protocol } from "../subjects/conversation.ts";
import { isWalk, type Walk } from "../subjects/subject.ts";

// The counterpart of dotnet-oracle/Wire.cs and Values.cs, which describe the format.

const MISSING = "\\";
const NEEDS_ESCAPE = /[^ -[\]-~]/;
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

/** The questions about cultures travel as cases with an op of their own. */
function isQuestion({ op }: Case): boolean {
  return operationsNamed(op).length === 0;
}

/** The zone comes first, so that it is known before any value is read. */
function encodeCase(testCase: Case): string {
  let line = `${testCase.timeZone ?? ""}\t${testCase.op}`;
  if (isWalk(testCase)) return `${line}\t${encodeWalk(testCase)}`;
  if (isQuestion(testCase)) return `${line}\t${escaped(testCase.text ?? "")}`;
  for (const field of operationOf(testCase).fields)
    if (field !== "timeZone?") line += `\t${encodeField(field, testCase)}`;
  return line;
}

function encodeWalk({ type, value, first, count, format, culture = MISSING }: Walk): string {
  return [type, encodeValue(type, value), first, count, escaped(format), culture].join("\t");
}

function encodeField(field: Operation["fields"][number], testCase: Case): string {
  switch (field) {
    case "type":
    case "from":
    case "to":
    case "unit":
    case "base":
      return `${testCase[field]}`;
    case "value":
    case "a":
    case "b":
    case "span":
      return encodeValue(typeOfOperand(testCase, field), testCase[field]);
    case "amount":
      return `${typeOfOperand(testCase, field)}\t${encodeValue(typeOfOperand(testCase, field), testCase.amount)}`;
    case "formats":
      return counted((testCase.formats ?? []).map(escaped));
    case "text":
      return escaped(testCase.text);
    case "format":
    case "format?":
      return escaped(testCase.format);
    case "culture?":
      return testCase.culture ?? MISSING;
    case "numberFormat?":
      return counted(
        Object.entries(testCase.numberFormat ?? {}).map(([property, value]) => `${property}\t${escaped(`${value}`)}`),
      );
    case "args":
      return counted((testCase.args ?? []).map(({ type, value }) => `${type}\t${encodeValue(type, value)}`));
    // As numbers, so that a runtime too old to know the name still gets the value.
    case "styles?":
      return testCase.styles === undefined ? MISSING : `${stylesReaderOf(testCase)(testCase.styles)}`;
    case "mode?":
      return testCase.mode === undefined ? MISSING : `${ROUNDING_MODES.indexOf(testCase.mode)}`;
    case "digits?":
      return `${testCase.digits ?? MISSING}`;
    default:
      throw new RangeError(`The oracle's wire format has no field ${field}.`);
  }
}

function stylesReaderOf({ type }: Case): (styles: string) => number {
  return type === "timespan" ? timeSpanStylesFrom : isTime(type) ? dateTimeStylesFrom : stylesFrom;
}

function counted(items: string[]): string {
  return items.length === 0 ? "0" : `${items.length}\t${items.join("\t")}`;
}

function encodeValue(type: ValueType, text = ""): string {
  if (!isFloat(type)) return type === "string" ? escaped(text) : text;
  if (type === "double") view.setFloat64(0, Number(text));
  else view.setFloat32(0, readFloat(type, text));
  return hexOfHalf(0) + hexOfHalf(2) + (type === "double" ? hexOfHalf(4) + hexOfHalf(6) : "");
}

function hexOfHalf(offset: number): string {
  return (0x10000 + view.getUint16(offset)).toString(16).slice(1);
}

function decodeResult(text: string, testCase: Case | undefined): string {
  const type = testCase && !isQuestion(testCase) ? operationOf(testCase).result(testCase) : "string";
  if (type === "decimal") {
    const [coefficient = "", scale] = text.replace("-", "").split("/");
    return writeScaled(text.startsWith("-"), coefficient, Number(scale));
  }
  if (!isFloat(type)) return text;
  view.setUint32(0, Number.parseInt(text.slice(0, 8), 16));
  view.setUint32(4, Number.parseInt(text.slice(8), 16));
  return writeFloat(type, type === "double" ? view.getFloat64(0) : view.getFloat32(0));
}

function escaped(text: string | undefined): string {
  if (text === undefined) return MISSING;
  return NEEDS_ESCAPE.test(text)
    ? text.replace(/[^ -[\]-~]/g, (unit) => `\\${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    : text;
}

function unescaped(field: string): string {
  return field.includes("\\")
    ? field.replace(/\\(.{4})/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    : field;
}
