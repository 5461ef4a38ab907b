import { type Digits, makeDigits, numberIn, scaledDigits } from "./digits.ts";

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The whole decimal expansion of a finite double: up to 767 digits. The slow path that fast ones must equal. */
export function exactDigits(value: number): Digits {
  const { mantissa, exponent } = decompose(value);
  // Dividing by 2^n is multiplying by 5^n and moving the point n places.
  return exponent >= 0
    ? scaledDigits(isNegative(value), mantissa << BigInt(exponent), 0, true)
    : scaledDigits(isNegative(value), mantissa * 5n ** BigInt(-exponent), -exponent, true);
}

/** The magnitude of a finite double as `mantissa` × 2^`exponent`. */
export function decompose(value: number): { mantissa: bigint; exponent: number } {
  view.setFloat64(0, Math.abs(value));
  const biased = view.getUint16(0) >> 4;
  const fraction = view.getBigUint64(0) & 0xf_ffff_ffff_ffffn;
  return biased === 0
    ? { mantissa: fraction, exponent: -1074 }
    : { mantissa: fraction | 0x10_0000_0000_0000n, exponent: biased - 1075 };
}

/** The digits of a magnitude as `toExponential` writes them, with all that tell it apart or so many `places`. */
export function engineDigits(value: number, places?: number): Digits {
  const text = Math.abs(value).toExponential(places);
  const marker = text.indexOf("e");
  const digits = value === 0 ? "" : text.charAt(0) + text.slice(2, marker);
  const exponent = numberIn(text, marker + 2, text.length);
  return makeDigits(isNegative(value), digits, 1 + (text[marker + 1] === "-" ? -exponent : exponent), true);
}

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}
