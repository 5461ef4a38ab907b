import { checkString, outOfRange, quote, wrongType } from "../arguments.ts";
import { type ZoneOptions, zoneOf } from "../datetime/options.ts";
import { profileOf } from "../profile.ts";
import { reportingMistakes } from "./exception.ts";
import { arrayReader, objectReader, orNull, type Reader, readAnything, scalarReader } from "./readers.ts";
import { NUMBERS, TIMES } from "./scalars.ts";
import { Scanner } from "./scanner.ts";
import { type Parsed, type ScalarName, type Shape, Wrapped } from "./shape.ts";

export interface JsonOptions extends ZoneOptions {
  /** Lets a number outside the shape be rounded to a double, as `JSON.parse` does. Default: it is an error. */
  readonly allowInexact?: boolean | undefined;
}

const NAMES = [...Object.keys(NUMBERS), ...Object.keys(TIMES), "string", "boolean", "null"];
const KNOWN_NAMES = new Set(NAMES);

/**
 * Reads JSON as System.Text.Json wrote it, with no digit lost. The shape says which values are of which .NET type, and
 * what it leaves out comes as `JSON.parse` gives it. Whatever is wrong with the text is a JsonException.
 */
export function parseJson<const Of extends Shape = Shape>(
  text: string,
  shape?: Of,
  options: JsonOptions = {},
): Parsed<Of> {
  const { allowInexact = false, timeZone, profile, ...others } = options;
  for (const key in others)
    throw new TypeError(`options takes { allowInexact, timeZone, profile }, but has the key ${quote(key)}.`);
  const forTimes = { timeZone: timeZone && zoneOf({ timeZone }), profile };
  profileOf(forTimes);
  const read = shape === undefined ? readAnything : readerOf(shape, "shape");
  const scanner = new Scanner(checkString("text", text));
  if (text.startsWith("\ufeff")) scanner.index++;
  return reportingMistakes(() => {
    const value = read(scanner, { allowsInexact: allowInexact, forTimes }, 0);
    if (scanner.peek() >= 0) throw scanner.unexpected("the end");
    return value as Parsed<Of>;
  });
}

function readerOf(shape: Shape, path: string, known: Map<Shape, Reader> = new Map()): Reader {
  if (typeof shape === "string") {
    if (KNOWN_NAMES.has(shape)) return scalarReader(shape as ScalarName);
    const name = shape.slice(0, -1);
    if (!shape.endsWith("?") || !KNOWN_NAMES.has(name))
      throw outOfRange(path, `one of ${NAMES.join(", ")}, perhaps with ?`, shape);
    return orNull(scalarReader(name as ScalarName));
  }
  if (typeof shape !== "object" || shape === null)
    throw wrongType(path, "a type's name, [shape] or an object of shapes", shape);
  const started = known.get(shape);
  if (started) return started;
  // A shape may hold itself, as that of a tree does.
  known.set(shape, (scanner, settings, depth) => read(scanner, settings, depth));
  const read = containerReader(shape, (inner, step) => readerOf(inner, path + step, known), path);
  return read;
}

function containerReader(
  shape: Exclude<Shape, string>,
  inner: (shape: Shape, step: string) => Reader,
  path: string,
): Reader {
  if (shape instanceof Wrapped)
    return shape.kind === "optional" ? orNull(inner(shape.inner, "")) : objectReader([], inner(shape.inner, ""));
  if (Array.isArray(shape)) {
    if (shape.length !== 1)
      throw outOfRange(`${path}.length`, "1, since the items of an array have one shape", shape.length);
    return arrayReader(inner(shape[0], "[0]"));
  }
  const members = Object.entries(shape).map(([key, own]) => ({
    key,
    read: inner(own, `.${key}`),
    isOptional: typeof own === "string" ? own.endsWith("?") : own instanceof Wrapped && own.kind === "optional",
  }));
  return objectReader(members, readAnything);
}
