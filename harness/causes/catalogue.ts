import type { Case } from "../cases/case.ts";
import { itemsOf } from "./model.ts";
import type { Rule } from "./rule.ts";
import { COMPOSITE_RULES } from "./rules/composite.ts";
import { CONVERSION_RULES } from "./rules/conversions.ts";
import { CULTURE_DATA_RULE } from "./rules/culture-data.ts";
import { CULTURE_RULES } from "./rules/cultures.ts";
import { CUSTOM_RULES } from "./rules/custom-formats.ts";
import { DATE_FORMAT_RULES } from "./rules/date-formats.ts";
import { DATE_RULES } from "./rules/dates.ts";
import { DECIMAL_RULES } from "./rules/decimal.ts";
import { ENUM_RULES } from "./rules/enums.ts";
import { EXCEPTION_RULES } from "./rules/exceptions.ts";
import { GENERAL_RULES } from "./rules/general-format.ts";
import { JSON_RULES } from "./rules/json.ts";
import { MATH_ROUND_RULES } from "./rules/math-round.ts";
import { PARSING_RULES } from "./rules/parsing.ts";
import { ROUNDING_RULES } from "./rules/rounding.ts";
import { STANDARD_RULES } from "./rules/standard-formats.ts";
import { TIME_PARSING_RULES } from "./rules/time-parsing.ts";
import { TIME_TYPE_RULES } from "./rules/time-types.ts";
import { VERSION_RULES } from "./rules/versions.ts";
import { ZONE_RULES } from "./rules/zones.ts";

/** By the headings of the manual. Where the evidence favours none, an earlier rule is taken for the cause. */
export const CHAPTERS: Readonly<Record<string, readonly Rule[]>> = {
  "Digits and rounding": ROUNDING_RULES,
  Cultures: [...CULTURE_RULES, CULTURE_DATA_RULE],
  "Standard formats": [...STANDARD_RULES, ...GENERAL_RULES],
  "Custom formats": CUSTOM_RULES,
  "Composite formats": COMPOSITE_RULES,
  Decimals: DECIMAL_RULES,
  "Math.Round and conversions": [...MATH_ROUND_RULES, ...CONVERSION_RULES],
  Parsing: PARSING_RULES,
  "Date formats": DATE_FORMAT_RULES,
  Dates: DATE_RULES,
  "The other time types": TIME_TYPE_RULES,
  "Time zones": ZONE_RULES,
  "Parsing dates and times": TIME_PARSING_RULES,
  JSON: JSON_RULES,
  "Enums and custom formatters": ENUM_RULES,
  Exceptions: EXCEPTION_RULES,
  "Changes between versions": VERSION_RULES,
};

const RULES: readonly Rule[] = Object.values(CHAPTERS)
  .flat()
  .filter((rule) => !VERSION_RULES.includes(rule));

/** Those about the case, or about an item of a composite format. The changes between versions are left out. */
export function rulesFor(testCase: Case): Rule[] {
  const calls = callsIn(testCase);
  return RULES.filter((rule) => calls.some(rule.concerns));
}

/** The rule to read first where nothing is proved: that of something unusual in the case, or else that of its call. */
export function suspectFor(testCase: Case): Rule {
  const calls = callsIn(testCase);
  const rules = rulesFor(testCase);
  const isUnusual = ({ isBasic, concerns, features = [] }: Rule) =>
    !isBasic &&
    calls.some(
      (call) => concerns(call) && !/^[a-z]$/i.test(call.format ?? "") && features.some(({ without }) => without(call)),
    );
  return rules.find(isUnusual) ?? rules.find(({ isBasic }) => isBasic) ?? (rules[0] as Rule);
}

/** What is apt to surprise in a case, by the rules that have something to say of it. */
export function notesOn(testCase: Case, rules: readonly Rule[] = rulesFor(testCase)): string[] {
  const calls = callsIn(testCase);
  return rules.flatMap(({ concerns, note }) => calls.flatMap((call) => (concerns(call) && note?.(call)) || []));
}

function callsIn(testCase: Case): Case[] {
  return [testCase, ...itemsOf(testCase).filter((item) => item !== undefined)];
}
