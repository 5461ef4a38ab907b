import leven from "leven";
import { quoteShort } from "./visible.ts";

const MAX_LISTED = 14;

/** `unknown culture "de_DE". Did you mean "de-DE"?`, or the choices where none is close and they are few. */
export function unknownName(what: string, name: string, known: readonly string[]): string {
  const completions = name.length < 3 ? [] : known.filter((candidate) => candidate.startsWith(name));
  const closest =
    completions.length > 0 && completions.length <= 3 ? completions.join('" or "') : closestTo(name, known);
  const listed = known.length <= MAX_LISTED ? ` Expected one of: ${known.join(", ")}.` : "";
  return `unknown ${what} ${quoteShort(name)}.${closest === undefined ? listed : ` Did you mean "${closest}"?`}`;
}

function closestTo(name: string, known: readonly string[]): string | undefined {
  const typed = name.slice(0, 64).toLowerCase().replaceAll("_", "-");
  let closest: string | undefined;
  let least = Math.min(Math.max(Math.ceil(typed.length / 2), 1), 4);
  for (const candidate of known) {
    const distance = leven(typed, candidate.toLowerCase());
    if (distance < least || (distance === least && closest === undefined)) [closest, least] = [candidate, distance];
  }
  return closest;
}
