import { defineEnum, type EnumValue } from "../../src/index.ts";
import { fits, INTEGER_TYPE_NAMES, INTEGER_TYPES, type IntegerTypeName } from "../../src/integer-types.ts";

/** An enum's value with its declaration: `3 in flags byte {Read=1,Write=2}`. */
export interface Enumerated {
  readonly value: bigint;
  readonly flags: boolean;
  readonly type: IntegerTypeName;
  readonly members: readonly (readonly [name: string, value: bigint])[];
}

const MEMBER = "[A-Za-z]\\w{0,40}=-?\\d{1,20}";
const SPELLING = new RegExp(
  `^(-?\\d{1,20}) in (flags )?(${INTEGER_TYPE_NAMES.join("|")}) \\{((?:${MEMBER}(?:,${MEMBER}){0,255})?)\\}$`,
);

/** `undefined` unless it is valid. */
export function readEnumerated(text: string): Enumerated | undefined {
  const [, value, flags, name, list] = SPELLING.exec(text) ?? [];
  if (value === undefined) return undefined;
  const type = name as IntegerTypeName;
  const members = (list ? list.split(",") : [])
    .map((member) => member.split("="))
    .map(([key = "", number = ""]) => [key, BigInt(number)] as const);
  const isValid = [BigInt(value), ...members.map(([, number]) => number)].every((number) =>
    fits(number, INTEGER_TYPES[type]),
  );
  return isValid && new Map(members).size === members.length
    ? { value: BigInt(value), flags: flags !== undefined, type, members }
    : undefined;
}

export function writeEnumerated({ value, flags, type, members }: Enumerated): string {
  return `${value} in ${flags ? "flags " : ""}${type} {${members.map((member) => member.join("=")).join(",")}}`;
}

export function readEnum(text: string): EnumValue {
  const { value, flags, type, members } = readEnumerated(text) as Enumerated;
  return defineEnum(Object.fromEntries(members), { flags, type })(value);
}
