import { invariantCulture, type NumberFormat } from "../../../src/index.ts";
import { type Case, hasProvider } from "../../cases/case.ts";
import { numberFormatFor } from "../../generators/providers.ts";
import { evaluate } from "../../operations/evaluate.ts";
import { nameHiddenCharacters, quoteShort } from "../../text/visible.ts";
import { asking, type Experiment, type Feature, formatting, type Rule } from "../rule.ts";
import { formatsNumber, letterOf } from "./calls.ts";

// Makes the rule, the experiments and the note for a property of NumberFormatInfo.

type Property = keyof NumberFormat;
type Setting = NumberFormat[Property];
type Family = "number" | "currency" | "percent";

const INVARIANT = invariantCulture.numberFormat;
const FAMILIES: readonly Family[] = ["number", "currency", "percent"];

export const parses = ({ op, type }: Case): boolean => op === "parse" && formatsNumber({ op: "format", type });
export const isNegative = ({ value = "", text = "" }: Case): boolean => value.startsWith("-") || text !== "";

type Own = Pick<Rule, "words" | "examples" | "concerns"> & Partial<Rule> & { title?: (value: Setting) => string };

/** A rule for some properties, which a port may have fixed at a usual value, or mixed up between families. */
export function property(
  id: string,
  name: string,
  names: readonly Property[],
  usual: readonly Setting[],
  { title, ...own }: Own,
): Rule {
  const fixedAt = title ?? ((value: Setting) => `${name} is ${shown(value)}, not the culture's`);
  const [first] = names;
  return {
    id: `culture-${id}`,
    name,
    topic: "culture symbol",
    note: (testCase) => hasProvider(testCase) && describe(testCase, names),
    features: names.map(settingOf),
    ...own,
    concerns: (testCase) => own.concerns(testCase) || isRefused(testCase, names),
    experiments: [
      ...usual.map((value) => setting(fixedAt(value), names, () => value)),
      ...(usual.length === 0
        ? [setting(`${name} is the invariant culture's`, names, (_, each) => INVARIANT[each])]
        : []),
      ...(first?.startsWith("number") && names.length > 1
        ? [setting(`${name} of numbers is used in C and P too`, names, (info) => info[first])]
        : []),
      ...(own.experiments ?? []),
    ],
  };
}

export function pattern(
  family: Family,
  letter: string,
  negative: Property,
  count: number,
  own: Pick<Rule, "words" | "examples"> & Partial<Rule>,
): Rule {
  const positive = `${family}PositivePattern` as Property;
  const nameFor = (testCase: Case) => (isNegative(testCase) || isRefused(testCase, [negative]) ? negative : positive);
  const title = `${letter} puts the ${family === "number" ? "sign" : "symbol or the sign"} in another pattern than the culture's`;
  return {
    id: `culture-${family}-pattern`,
    name: `The ${family} pattern`,
    topic: "culture symbol",
    concerns: (testCase) =>
      (letterOf(testCase) === letter && nameFor(testCase) in INVARIANT) || isRefused(testCase, [negative, positive]),
    note: (testCase) => hasProvider(testCase) && describe(testCase, [nameFor(testCase)]),
    features: [negative, positive].map(settingOf),
    ...own,
    experiments: [
      ...Array.from({ length: count }, (_, index) =>
        asking(
          title,
          (trial) =>
            (nameFor(trial) === negative || index < 4) && {
              numberFormat: { ...trial.numberFormat, [nameFor(trial)]: index },
            },
        ),
      ),
      ...(own.experiments ?? []),
    ],
  };
}

export function setting(
  title: string,
  names: readonly Property[],
  change: (info: NumberFormat, name: Property, testCase: Case) => Setting,
): Experiment {
  return asking(title, (trial) => {
    const info = numberFormatFor(trial);
    const changed = [...inUse(trial, names), ...names.filter((name) => isRefused(trial, [name]))]
      .map((name) => [name, change(info, name, trial)] as const)
      .filter(([name, value]) => `${value}` !== `${info[name]}`);
    return changed.length > 0 && { numberFormat: { ...trial.numberFormat, ...Object.fromEntries(changed) } };
  });
}

/** A port that ignores a property does not refuse a bad value for it either, whatever it is asked to print. */
function isRefused({ numberFormat }: Case, names: readonly Property[]): boolean {
  return names.some(
    (name) =>
      numberFormat?.[name] !== undefined &&
      "error" in evaluate({ ...formatting("int32", "1"), numberFormat: { [name]: numberFormat[name] } }),
  );
}

function settingOf(name: Property): Feature {
  return {
    name: `Setting ${name}`,
    without({ numberFormat = {} }) {
      const { [name]: own, ...others } = numberFormat;
      return own !== undefined && { numberFormat: others };
    },
  };
}

export function inEachFamily(ending: string): Property[] {
  return FAMILIES.map((family) => (family + ending) as Property);
}

/** Of a property that each family has, a format reads its own family's. */
function inUse(testCase: Case, names: readonly Property[]): readonly Property[] {
  if (!names[0]?.startsWith("number") || names.length === 1) return names;
  if (parses(testCase)) return names.slice(0, 2);
  const family = { C: "currency", P: "percent" }[letterOf(testCase)] ?? "number";
  return names.filter((name) => name.startsWith(family));
}

function describe(testCase: Case, names: readonly Property[]): string | undefined {
  const info = numberFormatFor(testCase);
  const outcome = JSON.stringify(evaluate(testCase));
  const isSeen = (name: Property) =>
    JSON.stringify(evaluate({ ...testCase, numberFormat: { ...testCase.numberFormat, [name]: INVARIANT[name] } })) !==
    outcome;
  const unusual = inUse(testCase, names).filter((name) => `${info[name]}` !== `${INVARIANT[name]}` && isSeen(name));
  const facts = unusual.map((name) => `${name} is ${shown(info[name])}`);
  return facts.length > 0 ? `The culture's ${facts.join(", and its ")}.` : undefined;
}

function shown(value: Setting): string {
  if (typeof value !== "string") return JSON.stringify(value);
  const hidden = nameHiddenCharacters(value.slice(0, 40));
  return quoteShort(value, 40) + (hidden.length > 0 ? ` (${hidden.join(", ")})` : "");
}
