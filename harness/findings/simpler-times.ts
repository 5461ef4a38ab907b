import type { TimeType } from "../cases/case.ts";

/** A date in no class of its own. */
const PLAIN_DATE = "2001-02-03T04:05:06.0000000";

/** Where fields start and end in it, the boldest first. */
// biome-ignore format: a table
const FIELDS = [[0, 27], [0, 10], [11, 27], [0, 4], [5, 7], [8, 10], [11, 13], [14, 16], [17, 19], [20, 27], [23, 27], [21, 27]] as const;

/** The value with some fields made plain. Not all of them are valid. */
export function* simplerTimes(type: TimeType, text: string): Generator<string> {
  if (type === "timespan") {
    const [, sign = "", days = "", clock = ""] = /^(-?)(\d+\.)?(.*)$/.exec(text) ?? [];
    yield* [text.slice(sign.length), sign + clock, days && `${sign}1.${clock}`, sign + days + clock.slice(0, 8)];
    for (const simpler of withPlainFields(clock, 11)) yield sign + days + simpler;
    return;
  }
  if (type === "datetime") yield text.slice(0, 27);
  // Each offset gives way only to one before it.
  const offsets = ["+00:00", "+01:00", "-01:00"];
  if (text.length > 28)
    yield* offsets.slice(0, (offsets.indexOf(text.slice(27)) + 4) % 4).map((offset) => text.slice(0, 27) + offset);
  yield* withPlainFields(text, type === "timeonly" ? 11 : 0);
}

/** The text is the part of a date that begins at `from`. */
function* withPlainFields(text: string, from: number): Generator<string> {
  for (const [start, end] of FIELDS) {
    const plain = PLAIN_DATE.slice(start, Math.min(end, from + text.length));
    if (start >= from) yield text.slice(0, start - from) + plain + text.slice(end - from);
  }
}
