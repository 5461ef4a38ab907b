import { expect, test } from "vitest";
import { defineEnum, stringFormat } from "../index.ts";

enum Plain {
  None = 0,
  Read = 1,
  Write = 2,
  Broken = -1,
}

test("a TypeScript enum is declared once, and its numbers are cast", () => {
  const Access = defineEnum(Plain, { flags: true });
  expect(Object.keys(Access)).toEqual(["None", "Read", "Write", "Broken"]);
  expect(Access(Plain.Read)).toBe(Access.Read);
  expect([`${Access(Access.Read, Plain.Write)}`, Access.Broken.value]).toEqual(["Read, Write", -1]);
  expect([Access(3).hasFlag(Access.Write), Access.Read.hasFlag(Access.Write)]).toEqual([true, false]);
});

test("a member may have the name of a function's own property", () => {
  expect(`${defineEnum({ name: 1, length: 2 }).length}`).toBe("length");
});

test.each([
  [() => defineEnum({ Big: 256 }, { type: "byte" }), "Big must be from 0 to 255 (Byte), but is 256."],
  [() => defineEnum({ Red: "red" }), 'Red must be a number or a bigint, but is "red".'],
  [() => defineEnum({}, { flag: true }), 'has the key "flag"'],
  [() => stringFormat("{0}", [1], { formatter: () => 1 }), "The formatter's result must be a string"],
])("%s is refused clearly", (call, message) => {
  expect(call).toThrow(message);
});

test("a custom formatter may print values that the library knows nothing of", () => {
  const formatter = (format, value) => (value instanceof URL ? value[format ?? "href"] : undefined);
  expect(stringFormat("{0,-8:protocol}|{1:N1}", [new URL("file:///a"), 1], { formatter })).toBe("file:   |1.0");
});
