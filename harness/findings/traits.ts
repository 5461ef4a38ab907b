import { INTEGER_TYPE_NAMES, type IntegerTypeName } from "../../src/integer-types.ts";
import type { Case } from "../cases/case.ts";
import { syntaxTraitsOf } from "./syntax-traits.ts";
import { valueTraitsOf } from "./value-traits.ts";

/** What sets a case apart from the plainest one. Within each list the most telling trait comes first. */
export interface Traits {
  /** The operation with its types, such as `cast double to integer`. */
  readonly call: string;
  readonly syntax: readonly string[];
  readonly value: readonly string[];
  readonly provider: readonly string[];
}

export function traitsOf(testCase: Case): Traits {
  const { op, type, from, to, unit, mode, base, culture, numberFormat, timeZone } = testCase;
  const operand = type ?? from;
  const settings = [
    unit,
    mode === "ToEven" ? undefined : mode,
    base === undefined || base === 10 ? undefined : "other base",
  ];
  return {
    call: op + (operand ? ` ${familyOf(operand)}` : "") + (to ? ` to ${familyOf(to)}` : ""),
    syntax: [...settings.filter((setting) => setting !== undefined), ...syntaxTraitsOf(testCase)],
    value: valueTraitsOf(testCase),
    provider: [
      ...Object.keys(numberFormat ?? {}).sort(),
      ...(culture ? ["culture"] : []),
      ...(timeZone ? ["time zone"] : []),
    ],
  };
}

/** Whether `inner` has no trait that `outer` lacks, the call aside. */
export function hasNoOtherTraits(inner: Traits, outer: Traits): boolean {
  return (["syntax", "value", "provider"] as const).every((list) =>
    inner[list].every((trait) => outer[list].includes(trait)),
  );
}

function familyOf(type: string): string {
  return INTEGER_TYPE_NAMES.includes(type as IntegerTypeName) ? "integer" : type;
}
