import { quote } from "../arguments.ts";
import type { ZoneOptions } from "../datetime/options.ts";
import { type FixedIntegerName, fits, INTEGER_TYPES, represent } from "../integer-types.ts";
import { checkDepth, Mistake, within } from "./exception.ts";
import { takeShortDecimal, takeShortInteger } from "./quick.ts";
import { convert, type FromText, NUMBERS, survivesDouble, TIMES } from "./scalars.ts";
import { isVerbatim, QUOTE, type Scanner } from "./scanner.ts";
import type { ScalarName } from "./shape.ts";

interface Settings {
  readonly allowsInexact: boolean;
  readonly forTimes: ZoneOptions;
}

/** Reads the next value, which is inside `depth` objects and arrays. */
export type Reader = (scanner: Scanner, settings: Settings, depth: number) => unknown;

export interface Member {
  readonly key: string;
  readonly read: Reader;
  readonly isOptional: boolean;
}

const COMMA = 44;
const COLON = 58;
const OPEN_ARRAY = 91;
const CLOSE_ARRAY = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;
const NUMBER_IN_STRING = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const FLOAT_WORDS: Readonly<Record<string, number>> = { NaN: Number.NaN, Infinity, "-Infinity": -Infinity };

/** What the shape leaves out, as `JSON.parse` gives it. */
export const readAnything: Reader = (scanner, settings, depth) => {
  const next = scanner.peek();
  if (next === QUOTE) return scanner.readString();
  if (next === OPEN_OBJECT) return readAnyObject(scanner, settings, depth);
  if (next === OPEN_ARRAY) return readAnyArray(scanner, settings, depth);
  const text = scanner.readNumber();
  if (text === "") return scanner.takeWord("null") ? null : readBoolean(scanner, "a JSON value");
  const number = Number(text);
  if (settings.allowsInexact || survivesDouble(text, number)) return number;
  throw new Mistake(
    `A double would change ${quote(text)} to ${number}. Name its type in the shape, or pass { allowInexact: true }.`,
  );
};

const readAnyObject = /* @__PURE__ */ objectReader([], readAnything);
const readAnyArray = /* @__PURE__ */ arrayReader(readAnything);

const SCALAR_READERS = /* @__PURE__ */ new Map<ScalarName, Reader>();

export function scalarReader(name: ScalarName): Reader {
  let read = SCALAR_READERS.get(name);
  if (!read) {
    read = withShortNumbers(name, textReader(name));
    SCALAR_READERS.set(name, read);
  }
  return read;
}

function withShortNumbers(name: ScalarName, read: Reader): Reader {
  if (name === "decimal")
    return (scanner, settings, depth) =>
      (scanner.peek() !== QUOTE && takeShortDecimal(scanner)) || read(scanner, settings, depth);
  if (!Object.hasOwn(INTEGER_TYPES, name)) return read;
  const type = INTEGER_TYPES[name as FixedIntegerName];
  return (scanner, settings, depth) => {
    const value = scanner.peek() === QUOTE ? undefined : takeShortInteger(scanner);
    if (value === undefined) return read(scanner, settings, depth);
    if (fits(value, type)) return represent(value, type);
    // Once more, for the error.
    scanner.index -= `${value}`.length;
    return read(scanner, settings, depth);
  };
}

function textReader(name: ScalarName): Reader {
  if (name === "string")
    return (scanner) => (scanner.peek() === QUOTE ? scanner.readString() : fail(scanner, "a string"));
  const [number, time] = [NUMBERS[name], TIMES[name]];
  if (name === "boolean") return (scanner) => readBoolean(scanner, "true or false");
  if (name === "null") return orNull((scanner) => fail(scanner, "null"));
  const article = name.startsWith("i") ? "an" : "a";
  if (number) {
    const isFloat = name === "double" || name === "single" || name === "half";
    return (scanner, { forTimes }) => {
      if (scanner.peek() !== QUOTE)
        return convert(name, number, scanner.readNumber() || fail(scanner, `${article} ${name}`), forTimes);
      const text = scanner.readString();
      if (isFloat && Object.hasOwn(FLOAT_WORDS, text)) return FLOAT_WORDS[text];
      if (!NUMBER_IN_STRING.test(text))
        throw new Mistake(`Expected ${article} ${name}, but found the string ${quote(text)}.`);
      return convert(name, number, text, forTimes);
    };
  }
  return (scanner, { forTimes }) => {
    const text = scanner.peek() === QUOTE ? scanner.readString() : fail(scanner, `a ${name} in a string`);
    return convert(name, time as FromText, text, forTimes);
  };
}

export function orNull(read: Reader): Reader {
  return (scanner, settings, depth) => (scanner.takeWord("null") ? null : read(scanner, settings, depth));
}

export function arrayReader(readItem: Reader): Reader {
  return (scanner, settings, depth) => {
    if (!scanner.take(OPEN_ARRAY)) fail(scanner, "an array");
    checkDepth(depth + 1);
    const items: unknown[] = [];
    if (scanner.take(CLOSE_ARRAY)) return items;
    try {
      do items.push(readItem(scanner, settings, depth + 1));
      while (scanner.take(COMMA));
    } catch (thrown) {
      throw within(items.length, thrown);
    }
    return scanner.take(CLOSE_ARRAY) ? items : fail(scanner, '"," or "]"');
  };
}

const MOST_GUESSES = 64;

export function objectReader(members: readonly Member[], readOther: Reader): Reader {
  let known: Map<string, Member> | undefined;
  // The key that was last seen at each place, which the next object of a list most likely has there too.
  const guesses = members.map((member) => (isVerbatim(member.key) ? member : undefined));

  const readKey = (scanner: Scanner, place: number): Member => {
    if (scanner.peek() !== QUOTE) fail(scanner, "a key in quotes");
    const guess = place < guesses.length ? guesses[place] : undefined;
    if (guess && scanner.takeString(guess.key)) return guess;
    const start = scanner.index;
    const written = scanner.readString();
    known ??= new Map(members.map((member) => [member.key, member]));
    const found = known.get(written) ?? { key: ownCopy(written), read: readOther, isOptional: true };
    if (place < MOST_GUESSES && scanner.index - start === written.length + 2) guesses[place] = found;
    return found;
  };

  return (scanner, settings, depth) => {
    if (!scanner.take(OPEN_OBJECT)) fail(scanner, "an object");
    checkDepth(depth + 1);
    const object: Record<string, unknown> = {};
    // So many members of the shape have come in its order, and need no search afterwards.
    let met = 0;
    if (!scanner.take(CLOSE_OBJECT)) {
      let place = 0;
      do {
        const member = readKey(scanner, place++);
        const { key, read } = member;
        if (met < members.length && member === members[met]) met++;
        try {
          if (!scanner.take(COLON)) fail(scanner, '":"');
          setMember(object, key, read(scanner, settings, depth + 1));
        } catch (thrown) {
          throw within(key, thrown);
        }
      } while (scanner.take(COMMA));
      if (!scanner.take(CLOSE_OBJECT)) fail(scanner, '"," or "}"');
    }
    for (; met < members.length; met++) {
      const { key, isOptional } = members[met] as Member;
      if (!isOptional && !Object.hasOwn(object, key)) throw within(key, missing(key, object));
    }
    return object;
  };
}

/** By way of an object, which gives a string that keeps no large text alive. */
function ownCopy(key: string): string {
  return Object.keys({ [key]: 0 })[0] as string;
}

function setMember(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

function missing(key: string, object: object): Mistake {
  const alike = Object.keys(object).find((other) => other.toLowerCase() === key.toLowerCase());
  return new Mistake(
    alike ? `It is missing, but there is ${quote(alike)}.` : "It is missing. If it may be, end its type with ?.",
  );
}

function readBoolean(scanner: Scanner, expected: string): boolean {
  return scanner.takeWord("true") || (!scanner.takeWord("false") && fail(scanner, expected));
}

function fail(scanner: Scanner, expected: string): never {
  throw scanner.unexpected(expected);
}
