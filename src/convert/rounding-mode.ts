import { checkOneOf } from "../arguments.ts";
import { ArgumentException } from "../errors.ts";
import type { Profile } from "../profile.ts";

/** The last three round every value in that direction, not only a tie. */
export type MidpointRounding = "ToEven" | "AwayFromZero" | "ToZero" | "ToNegativeInfinity" | "ToPositiveInfinity";

/** In the order of their values in .NET's enum. */
export const ROUNDING_MODES: readonly MidpointRounding[] = [
  "ToEven",
  "AwayFromZero",
  "ToZero",
  "ToNegativeInfinity",
  "ToPositiveInfinity",
];

export function checkMode(mode: MidpointRounding, profile: Profile): MidpointRounding {
  checkOneOf("mode", mode, ROUNDING_MODES);
  if (!profile.directedRounding && mode !== "ToEven" && mode !== "AwayFromZero") {
    throw new ArgumentException(`The rounding mode ${mode} does not exist in this profile.`);
  }
  return mode;
}

/** Whether a magnitude with a non-zero rest goes up. `pastHalf` is the sign of that rest less a half. */
export function roundsUp(mode: MidpointRounding, negative: boolean, pastHalf: number, odd: boolean): boolean {
  if (mode === "ToEven") return pastHalf > 0 || (pastHalf === 0 && odd);
  if (mode === "AwayFromZero") return pastHalf >= 0;
  return mode === (negative ? "ToNegativeInfinity" : "ToPositiveInfinity");
}
