import type { DateTimeFormat } from "../../src/culture/culture.ts";
import type { TimeZone } from "../../src/datetime/zone.ts";
import type { Digits } from "../../src/digits/digits.ts";
import type { Profile } from "../../src/profile.ts";
import type { Case } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";

/** A case as an experiment may put it to the model of .NET, which can be asked more than .NET itself. */
export interface Trial extends Case {
  /** The digits to lay out, in the place of the value's own. */
  readonly exact?: Digits | undefined;
  readonly dates?: Partial<DateTimeFormat> | undefined;
  readonly behaviours?: Partial<Profile> | undefined;
  /** Offsets in the place of those of the case's zone. */
  readonly zone?: TimeZone | undefined;
}

export type Ask = (trial: Trial) => Outcome;

/** Text stands for a result. Nothing, where an experiment has nothing to say about a case. */
export type Prediction = Outcome | string | undefined | false;

/** One small change, to the case or to the answer, that may make .NET answer as the subject does. */
export interface Experiment {
  /** What the subject does, if so. The experiments of a rule that have one title are one cause. */
  readonly title: string;
  readonly run: (trial: Trial, ask: Ask, actual: Outcome) => Prediction;
  /** It takes a detail from the subject's answer, so it is tried last, and never beside another such. */
  readonly isFitted?: boolean;
  /** Few ports do this, and many seem to by chance, so it needs more evidence. */
  readonly isUnlikely?: boolean;
  /** Where it tries the way of another version of .NET. */
  readonly behaviours?: Partial<Profile>;
}

/** Something that a port may lack altogether. */
export interface Feature {
  /** Such as `Quoted text`. It starts a sentence. */
  readonly name: string;
  /** What takes it out of a case; nothing if the case lacks it. */
  readonly without: (testCase: Case) => Partial<Case> | undefined | false;
}

/** One rule of .NET, and the ways to tell that a subject has another. */
export interface Rule {
  readonly id: string;
  readonly name: string;
  /** A finding's `cause`, to filter by. Default: the name. */
  readonly topic?: string;
  /** Enough to implement it. Code stands between backticks. */
  readonly words: string;
  readonly examples: readonly Case[];
  readonly concerns: (testCase: Case) => boolean;
  readonly experiments: readonly Experiment[];
  readonly features?: readonly Feature[];
  /** It describes the call as a whole, so it is the one to read where nothing is proved. */
  readonly isBasic?: boolean;
  /** What it means for one case, where that is apt to surprise. */
  readonly note?: (testCase: Case) => string | undefined | false;
}

type Change = Partial<Trial> | undefined | false;

/** .NET's answer to another case. A format that .NET refuses tells nothing, since any refusal would fit it. */
export function asking(title: string, change: Change | ((trial: Trial) => Change)): Experiment {
  return {
    title,
    run(trial, ask) {
      const changed = typeof change === "function" ? change(trial) : change;
      const outcome = changed && ask({ ...trial, ...changed });
      return outcome && ("ok" in outcome || trial.op !== "format") && outcome;
    },
  };
}

/** .NET's result, changed. */
export function editing(title: string, edit: (text: string, trial: Trial) => Prediction): Experiment {
  return {
    title,
    run(trial, ask) {
      const outcome = ask(trial);
      return "ok" in outcome && edit(outcome.ok, trial);
    },
  };
}

/** Another outcome where .NET throws that exception. */
export function insteadOf(exception: string, title: string, run: (trial: Trial, ask: Ask) => Prediction): Experiment {
  return {
    title,
    run(trial, ask) {
      const outcome = ask(trial);
      return "error" in outcome && outcome.error === exception && run(trial, ask);
    },
  };
}

/** The field with a replacement made, if that changes it. */
export function replacing(
  field: "format" | "text" | "value",
  pattern: RegExp,
  replacement: string | ((match: string, ...groups: string[]) => string),
): (testCase: Case) => Partial<Case> | false {
  return (testCase) => {
    const text = testCase[field] ?? "";
    const replaced = text.replace(pattern, replacement as string);
    return replaced !== text && { [field]: replaced };
  };
}

export function formatting(type: NonNullable<Case["type"]>, value: string, format?: string, culture?: string): Case {
  return { op: "format", type, value, format, culture };
}
