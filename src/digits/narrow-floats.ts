/** A binary float type of fewer bits than a double, whose values and their midpoints a double holds exactly. */
export interface NarrowFloat {
  /** With the one before the point. */
  readonly bits: number;
  /** Of the least step. */
  readonly leastExponent: number;
  /** The nearest value of the type, with ties to even. */
  readonly round: (value: number) => number;
  /** The power of two at which it overflows. */
  readonly limit: number;
}

export const SINGLE_FLOAT: NarrowFloat = { bits: 24, leastExponent: -149, round: Math.fround, limit: 2 ** 128 };
export const HALF_FLOAT: NarrowFloat = { bits: 11, leastExponent: -24, round: roundToHalf, limit: 2 ** 16 };

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The exponent of the step from a finite magnitude to the type's next value above. */
export function stepExponent(magnitude: number, { bits, leastExponent }: NarrowFloat): number {
  return Math.max(binaryExponent(magnitude) + 1 - bits, leastExponent);
}

/** Of a normal magnitude's leading bit. */
export function binaryExponent(magnitude: number): number {
  view.setFloat64(0, magnitude);
  return (view.getUint16(0) >> 4) - 1023;
}

/** For an exponent that a normal double can have. */
export function powerOfTwo(exponent: number): number {
  view.setUint32(0, (exponent + 1023) << 20);
  view.setUint32(4, 0);
  return view.getFloat64(0);
}

/** `Math.f16round`, which not every engine has. */
export function roundToHalf(value: number): number {
  const magnitude = Math.abs(value);
  if (!(magnitude < 65_520)) return value * Infinity;
  // In a sum with this, a double's last bit is worth one step of a Half.
  const large = powerOfTwo(stepExponent(magnitude, HALF_FLOAT) + 52);
  return Math.sign(value) * (magnitude + large - large);
}
