import { checkString, outOfRange } from "./arguments.ts";
import type { Culture } from "./culture/culture.ts";
import table from "./culture/data.json" with { type: "json" };
import { unpackCulture } from "./culture/table.ts";

/** Every recorded culture's name. The first is the invariant culture's, which is empty. */
export const cultureNames: readonly string[] = Object.keys(table.cultures);

const namesByLowerCase = new Map(cultureNames.map((name) => [name.toLowerCase(), name]));
const unpacked = new Map<string, Culture>();

/** The culture of that name, in any letter case, or `undefined`. */
export function findCulture(name: string): Culture | undefined {
  let culture = unpacked.get(checkString("name", name));
  if (culture) return culture;
  const known = namesByLowerCase.get(name.toLowerCase());
  if (known === undefined) return undefined;
  culture = unpacked.get(known) ?? unpackCulture(table, known);
  unpacked.set(known, culture);
  return culture;
}

/** The culture of that name, in any letter case. An unknown name throws a RangeError, although .NET accepts it. */
export function getCulture(name: string): Culture {
  const culture = findCulture(name);
  if (!culture) throw outOfRange("name", 'a known culture, such as "de-DE"', name);
  return culture;
}
