import { exactDigits } from "../../src/digits/float-exact.ts";
import { Decimal } from "../../src/index.ts";
import { INTEGER_TYPES } from "../../src/integer-types.ts";
import { type FloatType, isFloat, isNumber, isTime, type ValueType } from "../cases/case.ts";
import { bitsOfFloat } from "../cases/float-bits.ts";
import { readTime } from "../cases/time-values.ts";
import { readFloat, readScaled, writeFloat } from "../cases/values.ts";
import { writeExpansion } from "../causes/digits.ts";
import { FLOATS, step } from "../generators/floats.ts";

/** What a value really is, as labelled facts. */
export function anatomyOf(type: ValueType, text: string): Record<string, string> {
  if (isFloat(type)) return ofFloat(type, readFloat(type, text));
  if (type === "decimal") return ofDecimal(text);
  if (isTime(type)) return ofTime(readTime(type, text));
  if (type === "biginteger") return { digits: `${BigInt(text)}`.replace("-", "").length.toString() };
  if (!isNumber(type)) return {};
  return inHexAndBinary(BigInt(text), INTEGER_TYPES[type].bits);
}

function ofTime(value: object): Record<string, string> {
  const facts = ["ticks", "kind", "utcTicks", "dayNumber"].filter((name) => name in value);
  return Object.fromEntries(facts.map((name) => [name, `${Reflect.get(value, name)}`]));
}

function ofFloat(type: FloatType, value: number): Record<string, string> {
  const shape = FLOATS[type];
  const width = 1 + shape.exponentBits + shape.fractionBits;
  const { hex, binary } = inHexAndBinary(bitsOfFloat(type, value), width);
  const bits = binary.replaceAll(" ", "");
  const fields = {
    hex,
    bits: [bits.charAt(0), bits.slice(1, -shape.fractionBits), bits.slice(-shape.fractionBits)].join(" "),
  };
  if (!Number.isFinite(value)) return fields;
  const neighbour = (direction: number) =>
    value === 0
      ? direction * step(shape, 0, 1)
      : Math.sign(value) * step(shape, Math.abs(value), direction * Math.sign(value));
  return {
    ...fields,
    exactly: writeExpansion(exactDigits(value)),
    below: writeFloat(type, neighbour(-1)),
    above: writeFloat(type, neighbour(1)),
  };
}

function ofDecimal(text: string): Record<string, string> {
  const { coefficient, scale } = readScaled(text);
  const bits = Decimal.parse(text).getBits();
  const words = ["lo", "mid", "hi", "flags"].map((name, index) => [
    name,
    Object.values(inHexAndBinary(BigInt(bits[index] ?? 0), 32)).join("  "),
  ]);
  return { coefficient: `${coefficient}`, scale: `${scale}`, GetBits: bits.join(", "), ...Object.fromEntries(words) };
}

function inHexAndBinary(value: bigint, width: number): { hex: string; binary: string } {
  const bits = BigInt.asUintN(width, value);
  return {
    hex: `0x${bits
      .toString(16)
      .toUpperCase()
      .padStart(width / 4, "0")}`,
    binary: bits
      .toString(2)
      .padStart(width, "0")
      .replace(/.{8}(?!$)/g, "$& "),
  };
}
