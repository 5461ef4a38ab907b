import { fits, INTEGER_TYPES, type IntegerType, wrap } from "../integer-types.ts";
import type { Profile } from "../profile.ts";

/** C#'s unchecked cast from a float. A type that goes by way of Int32 wraps even where that saturates. */
export function castFloat(value: number, type: IntegerType, profile: Profile): bigint {
  const whole = Math.trunc(value);
  const register = type.bits < 32 && !profile.saturatesSmallIntegers ? INTEGER_TYPES.int32 : type;
  return wrap(
    profile.saturatingCasts || type.bits > 64 ? saturate(whole, register) : convertAsX64(whole, register),
    type,
  );
}

function saturate(whole: number, type: IntegerType): bigint {
  if (Number.isNaN(whole)) return 0n;
  if (fits(whole, type)) return BigInt(whole);
  return BigInt(whole < 0 ? type.min : type.max);
}

/** x64 converts only to signed types, and answers their minimum for whatever does not fit. */
function convertAsX64(whole: number, type: IntegerType): bigint {
  if (type === INTEGER_TYPES.uint64 && !(whole < 2 ** 63))
    return convertAsX64(whole - 2 ** 63, INTEGER_TYPES.int64) + 2n ** 63n;
  const register = type.signed ? type : INTEGER_TYPES.int64;
  return BigInt(fits(whole, register) ? whole : register.min);
}
