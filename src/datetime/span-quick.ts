import { digitAt, twoDigitsAt } from "./digits-at.ts";
import { GREATEST_SPAN, negated } from "./span.ts";
import { type Stamp, tickOfDayAt } from "./stamp.ts";

const MINUS = 45;
const STOP = 46;
const COLON = 58;

/**
 * `[-][d.]hh:mm:ss[.fffffff]` with every part in range, as .NET writes it. `Parse`, the `c` format and JSON each take
 * more than that, but all try this shape first. `undefined` for any other text.
 */
export function quickSpan(text: string): Stamp | undefined {
  if (text.length < 8 || text.length > 26) return undefined;
  const negative = text.charCodeAt(0) === MINUS;
  let start = negative ? 1 : 0;
  let dayNumber = 0;
  if (text.charCodeAt(start + 2) !== COLON) {
    const first = start;
    for (; digitAt(text, start) >= 0; start++) dayNumber = 10 * dayNumber + digitAt(text, start);
    if (start === first || start + 9 > text.length || text.charCodeAt(start++) !== STOP) return undefined;
  }
  const end = start + 8;
  if (end > text.length || text.charCodeAt(start + 2) !== COLON || text.charCodeAt(start + 5) !== COLON)
    return undefined;
  const clock = tickOfDayAt(twoDigitsAt(text, start), twoDigitsAt(text, start + 3), twoDigitsAt(text, start + 6));
  const fraction = end === text.length ? 0 : fractionAt(text, end);
  if (clock === undefined || fraction < 0 || dayNumber >= GREATEST_SPAN.dayNumber) return undefined;
  const magnitude = { dayNumber, tickOfDay: clock + fraction };
  return negative ? negated(magnitude) : magnitude;
}

/** In ticks. Negative unless the rest of the text is a point and one to seven digits. */
function fractionAt(text: string, point: number): number {
  const count = text.length - point - 1;
  if (text.charCodeAt(point) !== STOP || count < 1 || count > 7) return -1;
  let ticks = 0;
  for (let place = 1; place <= 7; place++) {
    const digit = place <= count ? digitAt(text, point + place) : 0;
    if (digit < 0) return -1;
    ticks = 10 * ticks + digit;
  }
  return ticks;
}
