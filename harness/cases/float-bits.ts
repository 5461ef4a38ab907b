import { HALF_FLOAT, powerOfTwo, stepExponent } from "../../src/digits/narrow-floats.ts";
import type { FloatType } from "./case.ts";

const view = new DataView(new ArrayBuffer(8));

export function bitsOfFloat(type: FloatType, value: number): bigint {
  if (type === "half") return BigInt(bitsOfHalf(value));
  if (type === "single") view.setFloat32(0, value);
  else view.setFloat64(0, value);
  return type === "single" ? BigInt(view.getUint32(0)) : view.getBigUint64(0);
}

export function halfOfBits(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const magnitude =
    exponent === 31
      ? fraction
        ? Number.NaN
        : Infinity
      : (exponent ? 1024 + fraction : fraction) * powerOfTwo(Math.max(exponent, 1) - 25);
  return bits & 0x8000 ? -magnitude : magnitude;
}

function bitsOfHalf(value: number): number {
  if (Number.isNaN(value)) return 0xfe00;
  const magnitude = Math.min(Math.abs(value), HALF_FLOAT.limit);
  const exponent = stepExponent(magnitude, HALF_FLOAT);
  return (value < 0 || Object.is(value, -0) ? 0x8000 : 0) + 1024 * (exponent + 24) + magnitude / powerOfTwo(exponent);
}
