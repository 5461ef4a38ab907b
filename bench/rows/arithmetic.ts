import { cast, convert, Decimal, fromBase, roundDouble, roundSingle, toBase } from "dotnet-parity";
import * as inputs from "../inputs.ts";
import { type Row, row } from "../row.ts";

const { doubles, fullDoubles, singles, decimals, wideDecimals, int32s, int64s, textsOf } = inputs;

function decimalRows(name: string, input: inputs.Input<Decimal>): Row[] {
  const bits = inputs.inputOf(
    input.texts,
    (text) => Decimal.parse(text).getBits(),
    "decimal.GetBits(decimal.Parse(text))",
  );
  return [
    row(`${name} add`, input, (x, y) => x.add(y), "x + y"),
    row(`${name} subtract`, input, (x, y) => x.subtract(y), "x - y"),
    row(`${name} multiply`, input, (x, y) => x.multiply(y), "x * y"),
    row(`${name} divide`, input, (x, y) => x.divide(y), "x / y"),
    row(`${name} remainder`, input, (x, y) => x.remainder(y), "x % y"),
    row(`${name} compare`, input, (x, y) => x.compare(y), "x.CompareTo(y)"),
    row(`${name} round`, input, (x) => x.round(1), "Math.Round(x, 1)"),
    row(`${name} floor`, input, (x) => x.floor(), "Math.Floor(x)"),
    row(`${name} getBits`, input, (x) => x.getBits(), "decimal.GetBits(x)"),
    row(`${name} fromBits`, bits, (x) => Decimal.fromBits(x), "new decimal(x)"),
    row(`${name} to double`, input, (x) => x.toNumber(), "(double)x"),
    row(`${name} to Int64`, input, (x) => convert(x, "decimal", "int64"), "Convert.ToInt64(x)"),
  ];
}

export const ARITHMETIC_ROWS: readonly Row[] = [
  ...decimalRows("decimal", decimals),
  ...decimalRows("wide decimal", wideDecimals),
  row("decimal negate", decimals, (x) => x.negate(), "-x"),
  row("decimal max", decimals, (x, y) => Decimal.max(x, y), "Math.Max(x, y)"),
];

export const CONVERSION_ROWS: readonly Row[] = [
  row("double round", doubles, (x) => roundDouble(x, 1), "Math.Round(x, 1)"),
  row("single round", singles, (x) => roundSingle(x, 1), "MathF.Round(x, 1)"),
  row("double to decimal", fullDoubles, (x) => cast(x, "double", "decimal"), "(decimal)x"),
  row("single to decimal", singles, (x) => cast(x, "single", "decimal"), "(decimal)x"),
  row("double to Int32", doubles, (x) => convert(x, "double", "int32"), "Convert.ToInt32(x)"),
  row("double cast to Int32", doubles, (x) => cast(x, "double", "int32"), "(int)x"),
  row("double near 1e204 cast to Int64", inputs.hugeDoubles, (x) => cast(x, "double", "int64"), "(long)x"),
  row("double cast to Half", doubles, (x) => cast(x, "double", "half"), "(Half)x"),
  row("Int32 cast to Byte", int32s, (x) => cast(x, "int32", "byte"), "(byte)x"),
  row("Int64 cast to Int32", int64s, (x) => cast(x, "int64", "int32"), "(int)x"),
  row("Int64 to single", int64s, (x) => cast(x, "int64", "single"), "(float)x"),
  row("Int64 to decimal", int64s, (x) => cast(x, "int64", "decimal"), "(decimal)x"),
  row("Int128 to double", inputs.int128s, (x) => cast(x, "int128", "double"), "(double)x"),
  row("BigInteger to double", inputs.bigIntegers, (x) => cast(x, "biginteger", "double"), "(double)x"),
  row("Int32 toBase 16", int32s, (x) => toBase(x, "int32", 16), "Convert.ToString(x, 16)"),
  row("Int64 toBase 2", int64s, (x) => toBase(x, "int64", 2), "Convert.ToString(x, 2)"),
  row(
    "Int32 fromBase 16",
    textsOf(int32s, (value) => toBase(value, "int32", 16)),
    (x) => fromBase(x, "int32", 16),
    "Convert.ToInt32(x, 16)",
  ),
  row("Int64 fromBase 10", textsOf(int64s), (x) => fromBase(x, "int64", 10), "Convert.ToInt64(x, 10)"),
];
