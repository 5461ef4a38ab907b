import { CannotRunError } from "../cannot-run.ts";
import { SUITES } from "../cases/case.ts";
import type { Scope } from "../cases/scope.ts";
import {
  InvalidCaseError,
  readCulture,
  readList,
  readMap,
  readName,
  readText,
  readTimeZone,
  VALUE_TYPES,
} from "../operations/read-fields.ts";
import { OP_NAMES } from "../operations/table.ts";
import { unknownName } from "../text/suggest.ts";
import { quoteShort, shorten, visible } from "../text/visible.ts";
import { resemblesSupports } from "./supports-key.ts";

const KEYS = ["suites", "ops", "types", "cultures", "numberFormat", "timeZones", "specifiers", "formats"] as const;

/** What a subject says of itself: `{ name, supports }`, both optional. */
export function readDeclaration(
  declared: { name?: unknown; supports?: unknown },
  spec: string,
): { name: string; supports: Scope } {
  try {
    checkKeys(declared);
    return {
      name: shorten(readText("name", declared.name ?? spec), 200) || spec,
      supports: readSupports(declared.supports ?? {}),
    };
  } catch (error) {
    if (!(error instanceof InvalidCaseError)) throw error;
    throw new CannotRunError(`The subject ${visible(spec)} declares itself wrongly: ${error.message}`);
  }
}

/** A module may have members of its own, so only a key that is nearly one of ours is refused. */
function checkKeys(declared: object): void {
  const keys = Object.keys(declared);
  const misspelt = keys.includes("supports") ? undefined : keys.find(resemblesSupports);
  if (misspelt !== undefined) throw new InvalidCaseError(unknownName("key", misspelt, ["supports"]));
}

function readSupports(raw: unknown): Scope {
  if (Array.isArray(raw))
    return readSupports(raw.every((name) => SUITES.includes(name)) ? { suites: raw } : { ops: raw });
  const supports = Object.fromEntries(
    Object.entries(readMap("supports", raw)).map(([key, value]) => [readName("key of supports", key, KEYS), value]),
  );
  const list = <Name>(key: string, read: (item: unknown) => Name) =>
    supports[key] == null ? undefined : readList(key, supports[key]).map(read);
  if (typeof (supports.numberFormat ?? true) !== "boolean")
    throw new InvalidCaseError("supports.numberFormat must be true or false.");
  return {
    suites: list("suites", (name) => readName("suite", name, SUITES)),
    ops: list("ops", (name) => readName("op", name, OP_NAMES)),
    types: list("types", (name) => readName("type", name, VALUE_TYPES)),
    cultures: list("cultures", (name) => readCulture(readText("Each of cultures", name))),
    timeZones: list("timeZones", (name) => readTimeZone(readText("Each of timeZones", name))),
    specifiers: list("specifiers", readSpecifier),
    formats: list("formats", (format) => readText("Each of formats", format)),
    numberFormat: supports.numberFormat !== false,
  };
}

function readSpecifier(raw: unknown): string {
  const name = readText("Each of specifiers", raw);
  if (/^([a-zA-Z]|custom)$/.test(name)) return name;
  throw new InvalidCaseError(
    `a specifier is one letter, or "custom", but there is ${quoteShort(name)}. Whole format strings go in formats.`,
  );
}
