/** 10^22 is the last power of ten that a double holds exactly. */
const MAX_EXACT_POWER = 22;

// Read from text because `**` need not be correctly rounded, and differs between engines.
const POWERS = /* @__PURE__ */ Array.from({ length: 29 }, (_, exponent) => Number(`1e${exponent}`));

/** The double nearest to 10^`exponent`, from 0 to 28. */
export function powerOfTen(exponent: number): number {
  return POWERS[exponent] as number;
}

/** `magnitude` × 10^`exponent` with a single rounding, or NaN where the power of ten is not exact. */
export function scaleOnce(magnitude: number, exponent: number): number {
  if (Math.abs(exponent) > MAX_EXACT_POWER) return Number.NaN;
  return exponent >= 0 ? magnitude * powerOfTen(exponent) : magnitude / powerOfTen(-exponent);
}
