import { compileComposite } from "../../src/format/composite-compile.ts";
import { isGeneral, layOutExact } from "../../src/format/exact.ts";
import { FORMAT_PROFILES } from "../../src/format/profile.ts";
import { compileNumericFormat, isCustom } from "../../src/format/specifier.ts";
import { layOutFixed, layOutGeneral } from "../../src/format/standard.ts";
import { DotNetException, type ProfileName } from "../../src/index.ts";
import { MAX_RESULT_LENGTH } from "../../src/limits.ts";
import { PROFILES, type Profile } from "../../src/profile.ts";
import { type Argument, type Case, isFloat } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { namedCulture, providerOf } from "../cases/provider.ts";
import { evaluate } from "../operations/evaluate.ts";
import type { Ask, Experiment, Rule, Trial } from "./rule.ts";

/** An experiment, with the rule that it puts in doubt. */
export interface Suspicion {
  readonly rule: Rule;
  readonly experiment: Experiment;
}

const MAX_REMEMBERED = 500;
const NO_ANSWER: Outcome = { unsupported: "the model cannot be asked that" };

/** The library as a model of one version of .NET. It remembers its last answers, which most experiments start from. */
export function modelOf(profile: ProfileName): Ask {
  const answers = new Map<Trial, Outcome>();
  return (trial) => {
    const outcome = answers.get(trial) ?? answer(trial, profile);
    if (answers.size === MAX_REMEMBERED) answers.clear();
    answers.set(trial, outcome);
    return outcome;
  };
}

/** The model with one thing done otherwise. In a composite format, that goes for each item. */
export function altered(ask: Ask, { rule, experiment }: Suspicion, actual: Outcome): Ask {
  const alteredAsk: Ask = (trial) => {
    if (!rule.concerns(trial)) return trial.op === "composite" ? byItems(trial, alteredAsk, ask) : ask(trial);
    const predicted = experiment.run(trial, ask, actual);
    return typeof predicted === "string" ? { ok: predicted } : predicted || ask(trial);
  };
  return alteredAsk;
}

/** The calls of `ToString` that a composite format makes, each `undefined` where its argument has no format. */
export function itemsOf({ op, format = "", args = [], ...rest }: Trial): (Trial | undefined)[] {
  if (op !== "composite") return [];
  return compileComposite(format, PROFILES.net10).items.map((item) => {
    const argument = args[item.index];
    const isFormatted = argument && !["string", "boolean", "null"].includes(argument.type);
    return isFormatted ? { ...rest, op: "format", ...argument, format: item.format || undefined } : undefined;
  });
}

/** A composite format whose items have the given formats or texts. Nothing, if it is malformed. */
export function withItems(
  { format = "", args = [] }: Case,
  change: (index: number) => Partial<Pick<Case, "format"> & Argument> | undefined,
): Partial<Case> | undefined {
  const { items, tail, malformedAt } = compileComposite(format, PROFILES.net10);
  if (malformedAt >= 0 || items.some(({ index }) => index >= args.length)) return undefined;
  const escaped = (text: string) => text.replace(/[{}]/g, "$&$&");
  const changed = items.map((item, index) => ({ ...(args[item.index] as Argument), ...item, ...change(index) }));
  const written = changed.map(
    ({ before, width, format: own }, index) =>
      `${escaped(before)}{${index}${width ? `,${width}` : ""}${own ? `:${own}` : ""}}`,
  );
  return { format: written.join("") + escaped(tail), args: changed.map(({ type, value }) => ({ type, value })) };
}

function byItems(trial: Trial, askItem: Ask, ask: Ask): Outcome {
  const outcomes = itemsOf(trial).map((item) => item && askItem(item));
  const thrown = outcomes.find((outcome) => outcome && !("ok" in outcome));
  const filled = withItems(trial, (index) => {
    const outcome = outcomes[index];
    return outcome && "ok" in outcome ? { type: "string", value: outcome.ok } : undefined;
  });
  return thrown ?? ask({ ...trial, ...filled });
}

function answer(trial: Trial, base: ProfileName): Outcome {
  const profile = trial.behaviours ? blend(base, trial.behaviours) : base;
  if (trial.exact && trial.op === "format") return layOut(trial, profile);
  if (!trial.dates && !trial.zone) return evaluate(trial, profile);
  const culture = namedCulture(trial);
  const dateTimeFormat = trial.dates ? { ...culture.dateTimeFormat, ...trial.dates } : culture.dateTimeFormat;
  return evaluate(trial, profile, { culture: { ...culture, dateTimeFormat }, timeZone: trial.zone });
}

/** The library takes a profile by name, so a blend is entered under one, in the harness's own copy of the library. */
function blend(base: ProfileName, behaviours: Partial<Profile>): ProfileName {
  const name = `${base} ${JSON.stringify(behaviours)}` as ProfileName;
  for (const table of PROFILES[name] ? [] : [PROFILES, FORMAT_PROFILES])
    Object.defineProperty(table, name, { value: { ...PROFILES[base], ...behaviours } });
  return name;
}

function layOut(trial: Trial, name: ProfileName): Outcome {
  const profile = PROFILES[name];
  const { exact, type, format = "" } = trial;
  try {
    const [compiled, info] = [compileNumericFormat(format, profile), providerOf(trial, name).numberFormat];
    if (!exact || (!isCustom(compiled) && /[BDX]/.test(compiled.letter)) || exact.point > MAX_RESULT_LENGTH)
      return NO_ANSWER;
    const isShortest =
      !isCustom(compiled) &&
      (isFloat(type)
        ? compiled.letter === "R" || (compiled.letter === "G" && compiled.precision <= 0)
        : isGeneral(compiled, profile) && compiled.precision < 0);
    if (!isShortest) return { ok: layOutExact(exact, compiled, info, profile) };
    if (!isFloat(type)) return { ok: layOutFixed(exact, Math.max(exact.digits.length - exact.point, 0), info) };
    const most = Math.max(type === "single" ? 9 : 17, exact.digits.length);
    return { ok: layOutGeneral(exact, most, compiled.lowerCase, info) };
  } catch (error) {
    if (error instanceof DotNetException) return { error: error.name };
    if (error instanceof RangeError) return NO_ANSWER;
    throw error;
  }
}
