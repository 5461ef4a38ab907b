import { quote, wrongType } from "../arguments.ts";
import { meantBy } from "./misspelling.ts";

/** What .NET serialises and nothing here reads, where it could pass for a slip. */
const UNREAD = ["shortestDayNames"];

/** The members that have one of the known names, under that name. */
export function membersOf(what: string, value: unknown, known: readonly string[]): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw wrongType(what, "an object", value);
  const members: Record<string, unknown> = {};
  for (const [key, member] of Object.entries(value)) {
    const isKey = (candidate: string) => candidate.toLowerCase() === key.toLowerCase();
    const name = known.find(isKey);
    const meant = name ?? (UNREAD.some(isKey) ? undefined : meantBy(key, known));
    if (name !== undefined) members[name] = member;
    else if (meant !== undefined)
      throw new TypeError(`${what} has the unknown key ${quote(key)}. Did you mean "${meant}"?`);
  }
  return members;
}
