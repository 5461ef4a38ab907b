// It runs in Node and in Chromium.
import { DateOnly, DateTime, Decimal } from "dotnet-parity";
import { parseJson, stringifyJson } from "dotnet-parity/json";
import { INVOICE, invoiceListText } from "./invoices.ts";

const TURNS = 12;

/** The best milliseconds of each way to read or write 10 MB of invoices. */
export function timeJson(): Record<string, number> {
  const text = invoiceListText(10_000_000);
  const [plain, exact] = [JSON.parse(text), parseJson(text, [INVOICE])];
  const hasSourceText = JSON.parse("1", (_key, _value, context?: object) => context !== undefined);
  const works: Record<string, () => unknown> = {
    "JSON.parse": () => JSON.parse(text),
    parseJson: () => parseJson(text, [INVOICE]),
    ...(hasSourceText && { "JSON.parse with a source-text reviver": () => JSON.parse(text, revive) }),
    // Reading a character makes an engine join a text's pieces.
    "JSON.stringify": () => JSON.stringify(plain).charCodeAt(0),
    stringifyJson: () => stringifyJson(exact).charCodeAt(0),
  };
  const best: Record<string, number> = {};
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [name, work] of Object.entries(works)) {
      const startedAt = performance.now();
      work();
      best[name] = Math.min(best[name] ?? Infinity, performance.now() - startedAt);
    }
  }
  return best;
}

/** It gives the same values as `parseJson`. */
function revive(key: string, value: unknown, context?: { source: string }): unknown {
  if (key === "price" || key === "total") return Decimal.parse(context?.source ?? "");
  if (key === "id") return BigInt(context?.source ?? "");
  if (key === "issued") return DateTime.fromJSON(value as string);
  return key === "due" ? DateOnly.fromJSON(value as string) : value;
}
