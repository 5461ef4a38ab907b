/** 10^22 is the last power of ten that a double holds exactly. */
export const MAX_EXACT_POWER = 22;

// Read from text because `**` need not be correctly rounded, and differs between engines.
const POWERS = /* @__PURE__ */ Array.from({ length: 29 }, (_, exponent) => Number(`1e${exponent}`));

/** The double nearest to 10^`exponent`, from 0 to 28. */
export function powerOfTen(exponent: number): number {
  return POWERS[exponent] as number;
}
