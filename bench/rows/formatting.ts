import * as parity from "dotnet-parity";
import deDE from "dotnet-parity/cultures/de-DE";
import * as inputs from "../inputs.ts";
import { type Row, row } from "../row.ts";

type Format<Value> = (value: Value, format: string, options?: parity.FormatOptions) => string;

const { formatDouble, formatSingle, stringFormat, defineEnum } = parity;
const GERMAN = { culture: deDE };
const ownText = (value: { toString(format: string, options?: object): string }, format: string, options?: object) =>
  value.toString(format, options);

/** A format that ends in ` de-DE` is in that culture. */
function formatRows<Value>(name: string, input: inputs.Input<Value>, write: Format<Value>, formats: string[]) {
  return formats.map((title) => {
    const [format = "", german] = title.split(" de-DE");
    const options = german === undefined ? undefined : GERMAN;
    const csharp = `x.ToString(${JSON.stringify(format)}${options ? ", german" : ""})`;
    return row(`${name} ${title || "toString"}`, input.many(), (x) => write(x, format, options), csharp);
  });
}

export function methodRows(name: string, input: inputs.Input<Parameters<typeof ownText>[0]>, formats: string[]) {
  return formatRows(name, input, ownText, formats);
}

const Day = defineEnum({ Sunday: 0, Monday: 1, Tuesday: 2, Wednesday: 3, Thursday: 4, Friday: 5, Saturday: 6 });
const Access = defineEnum({ Read: 1, Write: 2, Run: 4, Delete: 8 }, { flags: true });
const days = inputs.inputOf(inputs.bytes.texts, (text) => Day(+text % 7), "(DayOfWeek)(int.Parse(text) % 7)");
const COMPOSITE = "{0,14:N2} | {1:F1}";

export const FORMATTING_ROWS: readonly Row[] = [
  ...formatRows("double", inputs.doubles, formatDouble, ["F2", "N2", "#,##0.00", "G", "E6", "P1", "C de-DE"]),
  ...formatRows("double", inputs.doubles, formatDouble, ["0.##;(0.##)", "0.00E+00", "G de-DE"]),
  ...formatRows("double of 17 digits", inputs.fullDoubles, formatDouble, ["R", "G15", "G17", "F20"]),
  ...formatRows("double near 1e204", inputs.hugeDoubles, formatDouble, ["", "E10", "G17", "N2", "0.00E+00"]),
  ...formatRows("double near 1e-204", inputs.tinyDoubles, formatDouble, ["", "E10", "G17", "F2", "0.00"]),
  ...formatRows("single", inputs.singles, formatSingle, ["", "F2", "G9", "#,##0.00"]),
  ...formatRows("single near 1e-26", inputs.tinySingles, formatSingle, ["", "E6"]),
  ...formatRows("single near 1e30", inputs.hugeSingles, formatSingle, ["", "N0"]),
  ...formatRows("Half", inputs.halves, parity.formatHalf, ["", "F2"]),
  ...methodRows("decimal", inputs.decimals, ["", "N2", "C de-DE", "E6", "0.##;(0.##)"]),
  ...methodRows("wide decimal", inputs.wideDecimals, ["", "N2"]),
  ...formatRows("Byte", inputs.bytes, parity.formatByte, ["X2"]),
  ...formatRows("Int32", inputs.int32s, parity.formatInt32, ["", "D8", "N0", "X8", "B", "000-0000"]),
  ...formatRows("Int64", inputs.int64s, parity.formatInt64, ["", "N0", "X"]),
  ...formatRows("UInt64", inputs.uint64s, parity.formatUInt64, [""]),
  ...formatRows("Int128", inputs.int128s, parity.formatInt128, ["", "N0", "X"]),
  ...formatRows("BigInteger", inputs.bigIntegers, parity.formatBigInteger, ["", "N0", "X"]),
  ...methodRows("enum", days, ["", "D", "X"]),
  row("enum of flags", inputs.bytes, (x) => Access(x & 15).toString(), "((Access)(x & 15)).ToString()"),
  row("composite", inputs.doubles, (x, y) => stringFormat(COMPOSITE, [x, y]), `string.Format("${COMPOSITE}", x, y)`),
  row(
    "composite of a date",
    inputs.dateTimes,
    (x) => stringFormat("{0}: {1:d}, {2}", ["Due", x, 42], GERMAN),
    'string.Format(german, "{0}: {1:d}, {2}", "Due", x, 42)',
  ),
];
