import type { Case, Outcome } from "dotnet-parity/harness";

/** What the adapters of date parsers share. None has DateTimeStyles or zones. */
export const DATE_PARSING = { suites: ["timeparse"], timeZones: [] } as const;

/**
 * A Date has neither ticks nor a kind, so it gets .NET's own for that text: Local if the text has an offset. The harness
 * is to run in UTC, as `npm run scoreboard` does.
 */
export function outcomeOf({ text = "", styles }: Case, parse: () => Date | null): Outcome {
  if (styles !== undefined) return { unsupported: "it has no DateTimeStyles" };
  const hasOffset = /(?:[\d\s](?:Z|GMT)|:\d+(?:[.,]\d+)?\s*(?:[ap]m)?\s*(?:GMT)?[+-]\d[\d:]*)\s*$/i.test(text);
  try {
    const iso = parse()?.toISOString();
    return iso ? { ok: `${iso.slice(0, 23)}0000${hasOffset ? "+00:00" : ""}` } : { error: "FormatException" };
  } catch {
    return { error: "FormatException" };
  }
}
