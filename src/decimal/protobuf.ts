import { outOfRange, quote, wrongType } from "../arguments.ts";
import { checkInteger, INTEGER_TYPES } from "../integer-types.ts";
import { checkWord } from "./bits.ts";
import { Decimal, type DecimalLike } from "./decimal.ts";
import { coefficientOf } from "./parts.ts";

/** protobuf-net's message `bcl.Decimal`. */
export interface BclDecimal {
  /** The low 64 bits of the coefficient. */
  readonly lo: bigint;
  readonly hi: number;
  /** Twice the scale, and one more if it is negative. */
  readonly signScale: number;
}

/** The same as the libraries hand it over: a field that is 0 may be missing, and `lo` may be text or a `Long`. */
export interface BclDecimalLike {
  readonly lo?: bigint | number | string | { readonly low: number; readonly high: number } | null | undefined;
  readonly hi?: number | null | undefined;
  readonly signScale?: number | null | undefined;
}

const SCALE_AND_SIGN = 0x1ff;

/** No message at all is zero, which protobuf-net leaves out. */
export function decimalFromProtobuf(message: BclDecimalLike | null | undefined): Decimal {
  if (typeof (message ?? {}) !== "object")
    throw wrongType("message", "an object such as { lo, hi, signScale }", message);
  // Since every field may be missing, one by another name would be lost in silence.
  const misspelt = Object.keys(message ?? {}).find(
    (key) => /^(lo|hi|sign_?scale|low|high)$/i.test(key) && !/^(lo|hi|signScale)$/.test(key),
  );
  if (misspelt) throw new TypeError(`message takes { lo, hi, signScale }, but has the key ${quote(misspelt)}.`);
  const lo = readUInt64(message?.lo ?? 0);
  const signScale = checkWord("signScale", message?.signScale ?? 0) & SCALE_AND_SIGN;
  return Decimal.fromParts(
    Number(lo & 0xffff_ffffn),
    Number(lo >> 32n),
    message?.hi ?? 0,
    (signScale & 1) === 1,
    signScale >> 1,
  );
}

export function decimalToProtobuf(value: DecimalLike): BclDecimal {
  const { parts } = Decimal.from(value);
  const coefficient = coefficientOf(parts);
  return {
    lo: BigInt.asUintN(64, coefficient),
    hi: Number(coefficient >> 64n),
    signScale: 2 * parts.scale + (parts.negative ? 1 : 0),
  };
}

function readUInt64(lo: NonNullable<BclDecimalLike["lo"]>): bigint {
  if (typeof lo === "object")
    return (BigInt(checkWord("lo.high", lo.high) >>> 0) << 32n) | BigInt(checkWord("lo.low", lo.low) >>> 0);
  if (typeof lo === "string" && !/^\d{1,20}$/.test(lo)) throw outOfRange("lo", "the digits of a UInt64", lo);
  return BigInt(checkInteger("lo", typeof lo === "string" ? BigInt(lo) : lo, INTEGER_TYPES.uint64));
}
