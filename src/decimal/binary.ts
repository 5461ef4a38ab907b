import { type DecimalParts, LOW_LIMIT, makeParts } from "./parts.ts";

/** A coefficient as `top` × 2^48 + `bottom`, for what has to see .NET's bits. */
export interface Binary {
  readonly top: number;
  readonly bottom: number;
}

export const HALF: number = 2 ** 48;
const QUARTER = 2 ** 24;
/** 10^14 in base 2^24. */
const LIMIT_TOP = 5_960_464;
const LIMIT_BOTTOM = 8_011_776;

/** Long multiplication in base 2^24. No column reaches 2^51. */
export function toBinary(high: number, low: number): Binary {
  const highTop = Math.floor(high / QUARTER);
  const highBottom = high - highTop * QUARTER;
  const first = highBottom * LIMIT_BOTTOM + low;
  const firstCarry = Math.floor(first / QUARTER);
  const second = highBottom * LIMIT_TOP + highTop * LIMIT_BOTTOM + firstCarry;
  const secondCarry = Math.floor(second / QUARTER);
  return {
    top: highTop * LIMIT_TOP + secondCarry,
    bottom: (second - secondCarry * QUARTER) * QUARTER + (first - firstCarry * QUARTER),
  };
}

/** Doubles get the high half right to within one, so what is left of the coefficient is a safe integer. */
export function fromBinary(negative: boolean, top: number, bottom: number, scale: number): DecimalParts {
  const high = Math.floor((top * HALF + bottom) / LOW_LIMIT);
  const taken = toBinary(high, 0);
  const low = (top - taken.top) * HALF + (bottom - taken.bottom);
  const carry = low < 0 ? -1 : low >= LOW_LIMIT ? 1 : 0;
  return makeParts(negative, high + carry, low - carry * LOW_LIMIT, scale);
}
