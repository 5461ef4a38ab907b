import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DateOnly, Decimal, defineEnum, FormatException, typed } from "../index.ts";
import { dictionary, JsonException, optional, parseJson, stringifyJson } from "../json.ts";
import { getTimeZone } from "../zones.ts";

const INVOICE = { id: "int64", issued: "datetimeoffset", lines: [{ price: "decimal", discount: "decimal?" }] };
const TEXT =
  '{"id":9007199254740993,"note":"a\\"b","issued":"2024-03-07T00:00:00+02:00","lines":[{"price":12345678901234567.10,"discount":null},{"price":0.00}]}';

test("values come back as they were written, in their order", () => {
  const invoice = parseJson(TEXT, INVOICE);
  expect([invoice.id, invoice.lines[0].discount, "discount" in invoice.lines[1]]).toEqual([
    9007199254740993n,
    null,
    false,
  ]);
  expect(stringifyJson(invoice)).toBe(TEXT);
});

test("without a shape it reads and writes what JSON does", () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: "binary" }), fc.constantFrom(0, 2, "\t"), (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      expect(parseJson(text)).toEqual(JSON.parse(text));
      expect(stringifyJson(JSON.parse(text))).toBe(JSON.stringify(JSON.parse(text)));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("it refuses just the texts that JSON.parse refuses", () => {
  const unit = fc.constantFrom(...'{}[]",:\\ \n019.-+eEu', "null", "true", '"a":', "\u0001");
  const fails = (read) => {
    try {
      read();
      return false;
    } catch (error) {
      return error instanceof JsonException || error instanceof SyntaxError || expect.fail(String(error));
    }
  };
  fc.assert(
    fc.property(
      fc.string({ unit, maxLength: 7 }),
      (text) => fails(() => parseJson(text, undefined, { allowInexact: true })) === fails(() => JSON.parse(text)),
    ),
    { seed: 1, numRuns: 10_000 },
  );
});

test.each([
  [
    '{"id":1,"issued":"2024-03-07","lines":[{"price":1},{"price":"x"}]}',
    'lines[1].price: Expected a decimal, but found the string "x".',
  ],
  ['{"id":1.0}', 'id: "1.0" does not fit the type int64.'],
  ['{"id":null}', 'id: Expected an int64, but found "null}" at line 1, column 7.'],
  ['{"Id":1}', 'id: It is missing, but there is "Id".'],
  ['{"id":1,"issued":"7.3.2024"}', 'issued: "7.3.2024" is not a date such as'],
  ['{"my total":[1e400]}', '["my total"][0]: A double would change "1e400" to Infinity.'],
  ['{"total":0.10000000000000001}', "Name its type in the shape, or pass { allowInexact: true }."],
  ['{"lines":[\n{"price":1,}]}', 'lines[0]: Expected a key in quotes, but found "}]}" at line 2, column 12.'],
  ["<!DOCTYPE html>", 'Expected an object, but found "<!DOCTYPE html>"'],
  [`{"x":${"[".repeat(100_000)}`, "nested more than 500 deep"],
])("the mistake in case %# is named with its path", (text, message) => {
  expect(() => parseJson(text, INVOICE)).toThrow(message);
  expect(() => parseJson(text, INVOICE)).toThrow(FormatException);
});

test("a number outside the shape is kept if a double keeps it, or if that is allowed", () => {
  expect(parseJson("[1.10, 9007199254740992, 1e21, 0.0, 5e-324, 0.30000000000000004]")).toEqual([
    1.1,
    2 ** 53,
    1e21,
    0,
    5e-324,
    0.1 + 0.2,
  ]);
  expect(() => parseJson("1e-400")).toThrow("A double would change");
  expect(parseJson("9007199254740993", undefined, { allowInexact: true })).toBe(2 ** 53);
});

test("numbers are read from strings too", () => {
  const shape = { a: "decimal", b: "uint64", c: "double", d: "int32" };
  expect(parseJson('\ufeff{"a":"1.50","b":"18446744073709551615","c":"-Infinity","d":"-7"}', shape)).toEqual({
    a: Decimal.from("1.50"),
    b: 2n ** 64n - 1n,
    c: -Infinity,
    d: -7,
  });
});

test("__proto__ is a key like any other", () => {
  const text = '{"__proto__":{"admin":true},"constructor":1}';
  for (const shape of [undefined, { ["__proto__"]: { admin: "boolean" } }]) {
    const value = parseJson(text, shape);
    expect([value.admin, Object.getPrototypeOf(value), stringifyJson(value)]).toEqual([
      undefined,
      Object.prototype,
      text,
    ]);
  }
  expect(() => parseJson("{}", { constructor: "int32" })).toThrow("constructor: It is missing.");
});

test("objects of one list may have their keys in any order, twice, or escaped", () => {
  const items = parseJson('[{"a":1,"ab":2},{"ab":3,"a":4,"a":5},{"\\u0061":6,"a\\"":7},{"a":8,"a\\"":9}]', [
    { a: "int64" },
  ]);
  expect(items).toEqual([
    { a: 1n, ab: 2 },
    { ab: 3, a: 5n },
    { a: 6n, 'a"': 7 },
    { a: 8n, 'a"': 9 },
  ]);
});

test("a shape may have optional objects, dictionaries, and itself", () => {
  const node = { rates: optional(dictionary("decimal")) };
  node.children = optional([node]);
  expect(parseJson('{"rates":null,"children":[{"rates":{"EUR":1.10}}]}', node).children[0].rates.EUR.scale).toBe(2);
});

test("an older server's date is read", () => {
  const read = (type, options) => parseJson('"\\/Date(1551456000000-0330)\\/"', type, options).toJSON();
  expect([read("datetimeoffset"), read("datetime"), read("datetime", { timeZone: getTimeZone("Asia/Tokyo") })]).toEqual(
    ["2019-03-01T12:30:00-03:30", "2019-03-01T16:00:00Z", "2019-03-02T01:00:00+09:00"],
  );
});

test.each([
  [() => parseJson("1", "long"), "shape must be one of decimal"],
  [() => parseJson("{}", { a: [{ b: "Decimal" }] }), "shape.a[0].b must be one of"],
  [() => parseJson("[]", []), "since the items of an array have one shape"],
  [() => parseJson("1", "int32", { allowInexcat: true }), 'has the key "allowInexcat"'],
])("%s is refused as a mistake in the call", (call, message) => {
  expect(call).toThrow(message);
});

describe("writing", () => {
  test("knows the library's values, and JavaScript's own", () => {
    const Access = defineEnum({ Read: 1 }, { type: "uint64" });
    const value = {
      day: DateOnly.minValue,
      one: typed("single", 0.1),
      access: Access.Read,
      at: new Date(0),
      gone: undefined,
      all: new Map([["a", new Set([[-0]])]]),
    };
    expect(stringifyJson(value)).toBe(
      '{"day":"0001-01-01","one":0.1,"access":1,"at":"1970-01-01T00:00:00.000Z","all":{"a":[[-0]]}}',
    );
  });

  test("refuses what would be lost, and names its path", () => {
    const cycle = { items: [] };
    cycle.items.push(cycle);
    expect(() => stringifyJson({ lines: [{ rate: Number.NaN }] })).toThrow("lines[0].rate: JSON cannot hold NaN.");
    expect(() => stringifyJson(cycle)).toThrow("or hold themselves");
  });
});
