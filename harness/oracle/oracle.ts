import { type CalendarTable, type Culture, cultureFromJson } from "../../src/index.ts";
import { MAX_RESULT_LENGTH } from "../../src/limits.ts";
import { CannotRunError } from "../cannot-run.ts";
import type { Case } from "../cases/case.ts";
import { describeOutcome, type Outcome } from "../cases/outcome.ts";
import { answerUnless } from "../subjects/ask.ts";
import type { Log, Subject } from "../subjects/subject.ts";
import { Supervisor } from "../subjects/supervisor.ts";
import { type IcuChoice, launchOf } from "./launch.ts";
import { isOversize, OVERSIZE } from "./oversize.ts";
import { packCalendar, TABLED_CALENDARS } from "./pack-calendar.ts";
import type { Runtime } from "./runtimes.ts";
import { WIRE } from "./wire.ts";

/** Who answered, in its own words. */
interface Identity {
  /** Such as `.NET 10.0.12`. */
  readonly runtime: string;
  /** A version, or `none` where the runtime uses no ICU or does not tell which. */
  readonly icu: string;
}

/** Real .NET. */
export interface Oracle extends Subject {
  readonly identity: Identity;
  cultureNames(): Promise<string[]>;
  culture(name: string): Promise<Culture>;
}

/** It answers a whole batch at once, so this is for the batch. */
const TIMEOUT_MS = 60_000;

export async function openOracle(runtime: Runtime, log: Log, icu: IcuChoice = defaultIcu()): Promise<Oracle> {
  const launch = await launchOf(runtime, icu, log);
  const title = `The oracle for ${runtime.title}`;
  const supervisor = new Supervisor({
    title,
    launch,
    protocol: WIRE,
    greets: true,
    timeoutMs: TIMEOUT_MS,
    log: () => {},
  });
  const okOf = (outcome: Outcome = { fault: "said nothing" }): string => {
    if (!("ok" in outcome)) throw new CannotRunError(`${title} answered ${describeOutcome(outcome)}`);
    return outcome.ok;
  };
  const ask = async (op: string, text?: string) => okOf((await supervisor.answer([{ op, text }]))[0]);
  const said: Identity = JSON.parse(okOf(WIRE.decode((await supervisor.start()) ?? "", undefined)));
  // Mono adds who built it, and when.
  const identity = { runtime: said.runtime.replace(/ \(.*/, ""), icu: said.icu };
  const calendars = new Map<string, CalendarTable>();
  const culture = async (name: string): Promise<Culture> => {
    const described = cultureFromJson(await ask("culture", name));
    const { calendar } = described.dateTimeFormat;
    if (!TABLED_CALENDARS.includes(calendar)) return described;
    const calendarTable = calendars.get(calendar) ?? packCalendar(JSON.parse(await ask("calendar", name)));
    calendars.set(calendar, calendarTable);
    return { ...described, dateTimeFormat: { ...described.dateTimeFormat, calendarTable } };
  };
  return {
    name: identity.runtime,
    identity,
    supports: {},
    answer: (cases, signal) => answerWithinLimits(cases, runtime, (sent) => supervisor.answer(sent, signal)),
    walk: (walks) => supervisor.walk(walks),
    cultureNames: async () => (await ask("cultureNames")).split(","),
    culture,
    runtime: { profile: runtime.profile, culture },
    close: () => supervisor.close(),
  };
}

function defaultIcu(): IcuChoice {
  return process.env.PARITY_ICU === "system" ? "system" : "pinned";
}

async function answerWithinLimits(
  cases: readonly Case[],
  runtime: Runtime,
  ask: (cases: Case[]) => Promise<Outcome[]>,
): Promise<Outcome[]> {
  const outcomes = await answerUnless(cases, (testCase) => (isOversize(testCase, runtime) ? OVERSIZE : undefined), ask);
  return outcomes.map((outcome) => ("ok" in outcome && outcome.ok.length > MAX_RESULT_LENGTH ? OVERSIZE : outcome));
}
