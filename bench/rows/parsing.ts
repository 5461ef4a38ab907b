import * as parity from "dotnet-parity";
import deDE from "dotnet-parity/cultures/de-DE";
import * as inputs from "../inputs.ts";
import { type Row, row } from "../row.ts";

const { textsOf } = inputs;
const { Decimal, NumberStyles, formatSingle, parseDouble, parseSingle, parseInt32, parseInt64, tryParseInt32 } = parity;
const GERMAN = { culture: deDE };
const CURRENCY = { culture: deDE, styles: NumberStyles.Currency };
const HEX = { styles: NumberStyles.HexNumber };

function parseRow(name: string, texts: inputs.Input<string>, parse: (text: string) => unknown, type: string): Row {
  return row(`${name} parse`, texts, (x) => parse(x), `${type}.Parse(x)`);
}

const singleTexts = (input: inputs.Input<number>) => textsOf(input, (value) => formatSingle(value));

export const PARSING_ROWS: readonly Row[] = [
  parseRow("double", textsOf(inputs.doubles), parseDouble, "double"),
  parseRow("double of 17 digits", textsOf(inputs.fullDoubles), parseDouble, "double"),
  parseRow("double near 1e204", textsOf(inputs.hugeDoubles), parseDouble, "double"),
  parseRow("double near 1e-204", textsOf(inputs.tinyDoubles), parseDouble, "double"),
  parseRow("single", singleTexts(inputs.singles), parseSingle, "float"),
  parseRow("single near 1e-26", singleTexts(inputs.tinySingles), parseSingle, "float"),
  parseRow("Half", textsOf(inputs.halves), parity.parseHalf, "Half"),
  parseRow("decimal", textsOf(inputs.decimals), Decimal.parse, "decimal"),
  parseRow("wide decimal", textsOf(inputs.wideDecimals), Decimal.parse, "decimal"),
  parseRow("Int32", textsOf(inputs.int32s), parseInt32, "int"),
  parseRow("Int64", textsOf(inputs.int64s), parseInt64, "long"),
  parseRow("Int128", textsOf(inputs.int128s), parity.parseInt128, "Int128"),
  parseRow("BigInteger", textsOf(inputs.bigIntegers), parity.parseBigInteger, "BigInteger"),
  row(
    "double parse de-DE",
    textsOf(inputs.decimals, (value) => value.toString("N2", GERMAN)),
    (x) => parseDouble(x, GERMAN),
    "double.Parse(x, german)",
  ),
  row(
    "decimal parse of currency",
    textsOf(inputs.decimals, (value) => value.toString("C", GERMAN)),
    (x) => Decimal.parse(x, CURRENCY),
    "decimal.Parse(x, NumberStyles.Currency, german)",
  ),
  row(
    "Int32 parse of hex",
    textsOf(inputs.int32s, (value) => parity.formatInt32(value, "X")),
    (x) => parseInt32(x, HEX),
    "int.Parse(x, NumberStyles.HexNumber)",
  ),
  row(
    "Int64 parse of hex",
    textsOf(inputs.int64s, (value) => parity.formatInt64(value, "X")),
    (x) => parseInt64(x, HEX),
    "long.Parse(x, NumberStyles.HexNumber)",
  ),
  row("Int32 tryParse in vain", textsOf(inputs.decimals), (x) => tryParseInt32(x), "int.TryParse(x, out _)"),
  row(
    "double tryParse in vain",
    textsOf(inputs.doubles, (value) => `${value} kg`),
    (x) => parity.tryParseDouble(x),
    "double.TryParse(x, out _)",
  ),
];
