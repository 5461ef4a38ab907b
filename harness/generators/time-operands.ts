import type { Case, Operand, TimeType, TimeUnit } from "../cases/case.ts";
import { writeFloat } from "../cases/values.ts";
import {
  drawAmount,
  drawDateParts,
  drawFraction,
  drawTicks,
  drawTimeOfDay,
  drawUnixMilliseconds,
  TICKS_PER,
} from "./dates.ts";
import type { Dice } from "./dice.ts";
import { FLOATS, nearFloat } from "./floats.ts";
import { drawInteger } from "./integers.ts";
import { drawOffset, drawTicksToEnd, drawTime, drawTimeNear, spanText, ticksOfSpan } from "./times.ts";
import { drawZone, standardOffsetOf } from "./zones.ts";

interface Call {
  readonly op: string;
  readonly type: TimeType;
  readonly operands: readonly Operand[];
  readonly units?: readonly TimeUnit[] | undefined;
}

const ZONED_OPS = /Local|Universal|FileTime|toDateTimeOffset/i;
const TICKS_PER_DAY = 864_000_000_000n;
const LAST_DAY = 3_652_058;

/** Each later operand is drawn to suit the first. */
export function drawOperands(dice: Dice, { op, type, operands, units }: Call): Omit<Case, "op"> {
  const hasZone = operands[0] !== "amount" && (type === "datetime" || ZONED_OPS.test(op));
  const timeZone = hasZone ? drawZone(dice, ZONED_OPS.test(op) ? 92 : 65) : undefined;
  const unit = units && dice.pick(units);
  const time = drawTime(dice, type, { timeZone });
  // Only an odd count of ticks can be scaled to half a tick.
  const first = op.endsWith("By") && dice.percent(50) ? spanText(ticksOfSpan(time) | 1n) : time;
  const drawn: Partial<Record<Operand, string>> = {};
  for (const [index, operand] of operands.entries()) {
    if (operand === "amount") drawn.amount = drawAmountFor(dice, op, type, first, unit);
    else if (operand === "span") drawn.span = drawSpanFor(dice, op, type, first, timeZone);
    else drawn[operand] = index === 0 ? first : drawTimeNear(dice, type, first, { timeZone });
  }
  return { type, ...drawn, unit, timeZone };
}

/** A count of ticks, days or Unix time, often at an end of what the type holds. */
export function drawWholeFor(dice: Dice, op: string, type: TimeType): bigint {
  if (op === "fromUnixMilliseconds") return drawUnixMilliseconds(dice);
  if (op === "fromUnixSeconds") return drawUnixMilliseconds(dice) / 1000n + BigInt(dice.int(-1, 1));
  if (op === "fromDayNumber") return drawTicks(dice) / TICKS_PER_DAY + BigInt(dice.int(-1, 1));
  return type === "timeonly" && dice.percent(85)
    ? ticksOfSpan(drawTimeOfDay(dice)) + BigInt(dice.int(-1, 1))
    : drawInteger(dice, "int64");
}

/** Now and then one is just out of range. */
export function drawParts(dice: Dice, type: TimeType): string {
  const parts = drawDateParts(dice).split(",");
  if (type === "dateonly") return parts.slice(0, 3).join();
  if (type === "timeonly")
    return [...parts.slice(3), dice.percent(92) ? dice.int(0, 999) : dice.pick([-1, 1000])].join();
  if (dice.percent(15)) {
    const sign = dice.pick([1, -1]);
    return [10_675_199, 2, 48, 5, 477, 580 + dice.int(-1, 1)].map((part) => sign * part).join();
  }
  const drawPart = () => (dice.percent(25) ? 0 : dice.percent(90) ? dice.int(-100, 1000) : drawInteger(dice, "int32"));
  return Array.from({ length: 6 }, drawPart).join();
}

function drawSpanFor(dice: Dice, op: string, type: TimeType, value: string, timeZone: string | undefined): string {
  if (op === "toDateTime" && dice.percent(90)) return drawTimeOfDay(dice).replace(".0000000", "");
  if (op === "toOffset" || op === "atOffset") {
    const own = value.endsWith("Z") ? 0 : standardOffsetOf(timeZone) + dice.pick([0, 0, 60]);
    const minutes = dice.percent(8)
      ? dice.pick([841, -841, 1440])
      : op === "atOffset" && dice.percent(65)
        ? own
        : drawOffset(dice);
    return spanText(BigInt(minutes) * 600_000_000n + (dice.percent(5) ? dice.pick([1n, 300_000_000n]) : 0n));
  }
  if (type === "timespan") return drawTimeNear(dice, type, value, {});
  const reachesEnd = type.startsWith("datetime") && dice.percent(15);
  return reachesEnd
    ? spanText((op === "subtractSpan" ? -1n : 1n) * drawTicksToEnd(dice, value))
    : drawTime(dice, "timespan", {});
}

function drawAmountFor(dice: Dice, op: string, type: TimeType, value: string, unit: TimeUnit | undefined): string {
  if (op === "fromOADate") return drawOleDate(dice);
  if (type === "timespan") return unit ? drawSpanAmount(dice, TICKS_PER[unit as "days"]) : drawFactor(dice, op, value);
  if (type === "timeonly") return drawFraction(dice, TICKS_PER[unit as "hours"]);
  if (type !== "dateonly") return drawAmount(dice, value, unit ?? "days");
  if (unit !== "days") return drawAmount(dice, `${value}T00:00:00.0000000`, unit ?? "months");
  if (dice.percent(15))
    return `${drawTicksToEnd(dice, `${value}T00:00:00.0000000`) / TICKS_PER_DAY + BigInt(dice.int(-1, 1))}`;
  return `${dice.percent(85) ? dice.int(-800, 800) : drawInteger(dice, "int32")}`;
}

function drawSpanAmount(dice: Dice, ticksPerUnit: number): string {
  if (dice.percent(88)) return drawFraction(dice, ticksPerUnit);
  return writeFloat("double", dice.pick([1, -1]) * nearFloat(dice, FLOATS.double, Number(2n ** 63n) / ticksPerUnit));
}

/** Often one that makes half a tick, or an end of the range. */
function drawFactor(dice: Dice, op: string, span: string): string {
  if (dice.percent(45)) return drawFraction(dice, 1);
  const toEnd = nearFloat(dice, FLOATS.double, Math.abs(Number(2n ** 63n) / Number(ticksOfSpan(span))));
  const factor = dice.pick([1, 1, -1]) * dice.pick([0.5, 0.5, 0.25, 1.5, 2.5, 0.1, 1, 0, toEnd]);
  return writeFloat("double", op === "multiplyBy" ? factor : 1 / factor);
}

/** Days since 1899-12-30, often half a millisecond from a whole one or at an end of the range. */
function drawOleDate(dice: Dice): string {
  if (dice.percent(20)) return drawFraction(dice, TICKS_PER.days);
  const days = dice.pick([
    dice.int(-2, 2),
    dice.int(30_000, 50_000),
    dice.int(-657_434, LAST_DAY),
    dice.pick([-657_435, -657_434, 2_958_465, 2_958_466]),
  ]);
  const milliseconds =
    dice.pick([0, 21_600_000, dice.int(0, 86_399_999), 86_399_999]) + dice.pick([0, 0, 0.5, 0.49, 0.75]);
  return writeFloat("double", days + (days < 0 || dice.percent(10) ? -milliseconds : milliseconds) / 86_400_000);
}
