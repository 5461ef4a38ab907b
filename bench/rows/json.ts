import { DateOnly, DateTime, DateTimeOffset, TimeOnly, TimeSpan } from "dotnet-parity";
import { parseJson, stringifyJson } from "dotnet-parity/json";
import { COUNT, dates, dateTimes, type Input, inputOf, offsets, spans, textsOf, times } from "../inputs.ts";
import { INVOICE, invoiceText } from "../invoices.ts";
import { type Row, row } from "../row.ts";

/** .NET has no call for the bare text, so on its side there are quotes around it, and the serializer. */
function textRows(type: string, input: Input<{ toJSON(): string }>, read: (text: string) => unknown): Row[] {
  const texts = { ...textsOf(input, (value) => value.toJSON()), csharp: "JsonSerializer.SerializeToUtf8Bytes(text)" };
  return [
    row(`${type} toJSON`, input, (x) => x.toJSON(), "JsonSerializer.SerializeToUtf8Bytes(x)"),
    row(`${type} fromJSON`, texts, (x) => read(x), `JsonSerializer.Deserialize<${type}>(x)`),
  ];
}

const invoiceTexts = Array.from({ length: COUNT / 8 }, (_, index) => invoiceText(index));
const READ_INVOICE = "JsonSerializer.Deserialize<Invoice>(text)!";

export const JSON_ROWS: readonly Row[] = [
  ...textRows("DateTime", dateTimes, DateTime.fromJSON),
  ...textRows("DateTimeOffset", offsets, DateTimeOffset.fromJSON),
  ...textRows("DateOnly", dates, DateOnly.fromJSON),
  ...textRows("TimeOnly", times, TimeOnly.fromJSON),
  ...textRows("TimeSpan", spans, TimeSpan.fromJSON),
  row(
    "parseJson of an invoice",
    inputOf(invoiceTexts, String, "text"),
    (x) => parseJson(x, INVOICE),
    "JsonSerializer.Deserialize<Invoice>(x)",
  ),
  row(
    "stringifyJson of an invoice",
    inputOf(invoiceTexts, (text) => parseJson(text, INVOICE), READ_INVOICE),
    (x) => stringifyJson(x),
    "JsonSerializer.Serialize(x)",
  ),
];
