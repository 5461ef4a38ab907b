import type { TimeZone } from "../../../src/index.ts";
import { getTimeZone } from "../../../src/zones.ts";
import type { Case } from "../../cases/case.ts";
import { asking, type Experiment, editing, type Rule } from "../rule.ts";

const [HOUR, DAY] = [3_600_000, 86_400_000];

const inBerlin = (op: string, value: string): Case => ({ op, type: "datetime", value, timeZone: "Europe/Berlin" });
const hasZone = ({ timeZone }: Case) => timeZone !== undefined;

export const ZONE_RULES: readonly Rule[] = [
  {
    id: "zone",
    name: "The machine's zone",
    topic: "time zone",
    words:
      "A conversion uses the offset that the machine's zone has at that time, in whole minutes. `ToLocalTime` takes an unspecified time for UTC. `ToUniversalTime`, `ToFileTime`, the format `U` and a DateTimeOffset take it for local. A result past an end of the calendar stops there.",
    examples: [
      inBerlin("toLocalTime", "2024-07-01T12:00:00.0000000"),
      inBerlin("toUniversalTime", "2024-07-01T12:00:00.0000000"),
    ],
    isBasic: true,
    concerns: (testCase) => hasZone(testCase) || /Local|Universal/i.test(testCase.op),
    experiments: [
      withOffsets("The time zone is taken for UTC", () => 0),
      withOffsets("Summer time is ignored", (zone, time) => Math.min(...seasonsOf(zone, time))),
      withOffsets("It is always summer time", (zone, time) => Math.max(...seasonsOf(zone, time))),
      withOffsets("The minutes of a zone's offset are lost", (zone, time) => 60 * Math.trunc(zone.offsetAt(time) / 60)),
      asking(
        "An unspecified time is taken for UTC, and not converted",
        ({ op, type, value = "" }) =>
          op !== "toLocalTime" && type === "datetime" && value.length === 27 && { value: `${value}Z` },
      ),
      editing(
        "A local time comes out without its kind",
        (text, { op }) => op !== "format" && text.replace(/(?<=\.\d{7})[+-].*/, ""),
      ),
    ],
    features: [{ name: "A time zone", without: (testCase) => hasZone(testCase) && { timeZone: undefined } }],
  },
  {
    id: "zone-changes",
    name: "Skipped and repeated times",
    topic: "time zone",
    words:
      "A wall time that the clocks skip or repeat is taken for standard time. Only a local time that was converted from an instant remembers that it is the first of two.",
    examples: [
      inBerlin("toUniversalTime", "2024-03-31T02:30:00.0000000"),
      inBerlin("toUniversalTime", "2024-10-27T02:30:00.0000000"),
      inBerlin("toLocalTime", "2024-10-27T00:30:00.0000000Z"),
    ],
    concerns: hasZone,
    experiments: [
      // Moving a change by its own length puts the doubtful wall times on its other side.
      withOffsets("A skipped wall time is taken for summer time", (zone, time) =>
        Math.max(zone.offsetAt(time), zone.offsetAt(time + stepNear(zone, time))),
      ),
      withOffsets("A repeated wall time is taken for summer time", (zone, time) =>
        Math.max(zone.offsetAt(time), zone.offsetAt(time - stepNear(zone, time))),
      ),
      {
        title: "A local time forgets that it is the first of two",
        run(trial, ask) {
          const outcome = ask(trial);
          const text = "ok" in outcome && /^\d{4}-.{22}[+-]\d\d:\d\d$/.test(outcome.ok) && outcome.ok.slice(0, 27);
          return text && ask({ op: "toDateTimeOffset", type: "datetime", value: text, timeZone: trial.timeZone });
        },
      },
    ],
  },
];

function withOffsets(title: string, offsetAt: (zone: TimeZone, time: number) => number): Experiment {
  return asking(
    title,
    ({ timeZone, zone = timeZone === undefined ? undefined : getTimeZone(timeZone) }) =>
      zone && { zone: { id: zone.id, offsetAt: (time) => offsetAt(zone, time) } },
  );
}

function seasonsOf(zone: TimeZone, time: number): number[] {
  return [-120, 0, 120].map((days) => zone.offsetAt(time + days * DAY));
}

/** How far the clocks move around that time, in milliseconds. */
function stepNear(zone: TimeZone, time: number): number {
  return (Math.abs(zone.offsetAt(time + DAY) - zone.offsetAt(time - DAY)) * HOUR) / 60;
}
