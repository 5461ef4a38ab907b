import type { ProfileName } from "../../src/index.ts";
import { getTimeZone } from "../../src/zones.ts";
import type { Case } from "../cases/case.ts";
import { evaluate } from "../operations/evaluate.ts";
import type { Subject } from "../subjects/subject.ts";

// The rules are read from Intl here by other means than the library's, so that a fault in its zones is never excused.

const [SECOND, MINUTE, DAY] = [1000, 60_000, 86_400_000];
const [FIRST, LAST] = [Date.parse("0001-01-01T00:00Z"), Date.parse("9999-12-31T23:59:59.999Z")];

/** .NET's conversions stop at the ends of the calendar. */
const clamp = (time: number) => Math.min(Math.max(time, FIRST), LAST);

/** The instants at which a case's answer needs its zone's offset. */
export function instantsBehind(testCase: Case, profile: ProfileName): number[] {
  const zone = getTimeZone(testCase.timeZone ?? "UTC");
  const instants = new Set<number>();
  const offsetAt = (instant: number) => {
    instants.add(instant);
    return zone.offsetAt(instant);
  };
  evaluate(testCase, profile, { timeZone: { id: zone.id, offsetAt } });
  return [...instants];
}

/** Whether a runtime converts any of those instants, or a wall time that they stand for, otherwise than the IANA rules do. */
export async function departsFromIana(runtime: Subject, timeZone: string, asked: readonly number[]): Promise<boolean> {
  const offsetAt = ianaOffsets(timeZone);
  const offsets = [...new Set(asked.map(offsetAt))].map(wholeMinutes);
  const instants = asked.filter((instant) =>
    [instant, instant + offsetAt(instant)].every((time) => time === clamp(time)),
  );
  // The library looks a day to either side of a wall time.
  const walls = asked.flatMap((instant) => [-DAY, DAY, ...offsets].map((shift) => clamp(instant + shift)));
  const asCase = (op: string, time: number, kind: string): Case => {
    // .NET 8 to 10 mistake the very last tick of a repeated hour.
    const value = new Date(time)
      .toISOString()
      .slice(0, 23)
      .padEnd(27, (time + 1) % SECOND === 0 ? "9" : "0");
    return { op, type: "datetime", value: value + kind, timeZone };
  };
  const answers = await runtime.answer([
    ...instants.map((instant) => asCase("toLocalTime", instant, "Z")),
    ...walls.map((wall) => asCase("toUniversalTime", wall, "")),
  ]);
  const texts = answers.map((answer) => Object.values(answer).join());
  // Of an offset's seconds, .NET keeps none.
  const isNot = (text = "", time = 0) => Math.abs(Date.parse(text) - time) >= MINUTE;
  return (
    instants.some(
      (instant, index) =>
        isNot(texts[index], instant) || isNot(`${texts[index]?.slice(0, 23)}Z`, instant + offsetAt(instant)),
    ) ||
    walls.some((wall, index) => isNot(texts[instants.length + index], clamp(wall - standardOffset(wall, offsetAt))))
  );
}

/** The least of the offsets that the wall time has, or where it is skipped of those around it. */
function standardOffset(wall: number, offsetAt: (instant: number) => number): number {
  const around = [offsetAt(wall - DAY), offsetAt(wall + DAY)];
  const own = around.filter((offset) => offsetAt(wall - offset) === offset);
  return Math.min(...(own.length > 0 ? own : around));
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** In milliseconds, from the wall time that Intl shows. */
function ianaOffsets(timeZone: string): (instant: number) => number {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat("en-US", {
      timeZone,
      hourCycle: "h23",
      weekday: "short",
      hour: "2-digit",
      minute: "2-digit",
      second: "2-digit",
    });
  formats.set(timeZone, format);
  return (instant) => {
    const [weekday = "", ...clock] = format.format(instant).split(/\W+/);
    const [hour = 0, minute = 0, second = 0] = clock.map(Number);
    const utc = new Date(Math.floor(instant / SECOND) * SECOND);
    const days = (("SunMonTueWedThuFriSat".indexOf(weekday) / 3 - utc.getUTCDay() + 8) % 7) - 1;
    return new Date(utc).setUTCHours(hour + 24 * days, minute, second) - utc.getTime();
  };
}

function wholeMinutes(offset: number): number {
  return Math.round(offset / MINUTE) * MINUTE;
}
