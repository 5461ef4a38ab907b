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
  const { op, type, from, to, culture, numberFormat, timeZone } = testCase;
  const operand = type ?? from;
  return {
    call: op + (operand ? ` ${familyOf(operand)}` : "") + (to ? ` to ${familyOf(to)}` : ""),
    syntax: [...settingsOf(testCase), ...syntaxTraitsOf(testCase)],
    value: valueTraitsOf(testCase),
    provider: [
      ...Object.keys(numberFormat ?? {}).sort(),
      ...(culture ? ["culture"] : []),
      ...(timeZone ? ["time zone"] : []),
    ],
  };
}

/** The first of its `syntax` traits, for much less work than all of them. */
export function leadingSyntaxOf(testCase: Case): string | undefined {
  return settingsOf(testCase)[0] ?? syntaxTraitsOf(testCase, 1)[0];
}

/** Whether it has any `provider` trait. */
export function hasProviderTrait({ culture, numberFormat, timeZone }: Case): boolean {
  return Boolean(culture || timeZone) || (numberFormat !== undefined && Object.keys(numberFormat).length > 0);
}

/** Whether `inner` has no trait that `outer` lacks, the call aside. */
export function hasNoOtherTraits(inner: Traits, outer: Traits): boolean {
  return (["syntax", "value", "provider"] as const).every((list) =>
    inner[list].every((trait) => outer[list].includes(trait)),
  );
}

function settingsOf({ unit, mode, base }: Case): string[] {
  const settings: string[] = unit === undefined ? [] : [unit];
  if (mode !== undefined && mode !== "ToEven") settings.push(mode);
  if (base !== undefined && base !== 10) settings.push("other base");
  return settings;
}

function familyOf(type: string): string {
  return INTEGER_TYPE_NAMES.includes(type as IntegerTypeName) ? "integer" : type;
}
