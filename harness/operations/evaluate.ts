import {
  type Culture,
  DotNetException,
  type ProfileName,
  type TimeOptions,
  UnsupportedError,
} from "../../src/index.ts";
import { getTimeZone } from "../../src/zones.ts";
import { type Case, isTime } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { providerOf } from "../cases/provider.ts";
import { writeValue } from "../cases/values.ts";
import { operationOf } from "./table.ts";

/** What stands in for the recorded data of a case's culture, for its zone, or for the clock. */
export type StandIns = Pick<TimeOptions, "culture" | "timeZone" | "clock">;

/** The library's answer to a valid case. */
export function evaluate(testCase: Case, profile?: ProfileName, standIns?: StandIns): Outcome {
  const operation = operationOf(testCase);
  // Only an exception's name is wanted, and its stack trace would cost more than the call.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    const result = operation.call(testCase, optionsOf(testCase, profile, standIns));
    return { ok: writeValue(operation.result(testCase), result) };
  } catch (error) {
    if (error instanceof DotNetException) return { error: error.name };
    return error instanceof UnsupportedError ? { unsupported: error.message } : { fault: `threw ${String(error)}` };
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

function optionsOf(testCase: Case, profile: ProfileName | undefined, standIns: StandIns | undefined): TimeOptions {
  const culture: Culture = providerOf(testCase, profile, standIns?.culture);
  if (testCase.timeZone === undefined && !standIns) return { culture, profile };
  const timeZone = testCase.timeZone === undefined ? undefined : (standIns?.timeZone ?? getTimeZone(testCase.timeZone));
  return { culture, profile, timeZone, clock: standIns?.clock };
}

/** Each on another day of the week, and in another year. */
const OTHER_DAYS = [2024, 2025, 2026, 2027, 2028, 2030, 2034].map((year) => Date.UTC(year, 0, 1, 12));

/** Whether the answer may be another on another day, so that it can be compared live but not recorded. */
export function needsClock(testCase: Case): boolean {
  if (!(testCase.timeZone !== undefined || (isTime(testCase.type) && testCase.op.startsWith("parse")))) return false;
  let isAsked = false;
  const at = (now: number) =>
    evaluate(testCase, undefined, {
      clock() {
        isAsked = true;
        return now;
      },
    });
  at(0);
  // A time of day is the same on any day, unless the text names a weekday.
  return (
    isAsked && (testCase.type !== "timeonly" || new Set(OTHER_DAYS.map((now) => JSON.stringify(at(now)))).size > 1)
  );
}
