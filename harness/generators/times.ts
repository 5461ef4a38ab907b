import type { TimeType } from "../cases/case.ts";
import { isLocal } from "../cases/time-values.ts";
import { drawDateTimeIn, drawTimeOfDay, pad, ticksOf } from "./dates.ts";
import type { Dice, Draw, Weighted } from "./dice.ts";
import { drawInteger } from "./integers.ts";
import { drawNearChange, standardOffsetOf } from "./zones.ts";

/** What a value is drawn to be hard for. */
export interface Setting {
  readonly culture?: string | undefined;
  readonly timeZone?: string | undefined;
}

const TICKS_PER_DAY = 864_000_000_000n;
const TICKS_PER_MINUTE = 600_000_000n;
const LAST_TICK = 3_155_378_975_999_999_999n;

export function drawTime(dice: Dice, type: TimeType, setting: Setting): string {
  switch (type) {
    case "timespan":
      return spanText(dice.oneOf(SPANS));
    case "timeonly":
      return drawTimeOfDay(dice);
    case "dateonly":
      return drawDateTimeIn(dice, setting.culture).slice(0, 10);
    case "datetimeoffset":
      return drawInstant(dice, setting);
    default:
      if (dice.percent(45)) return drawInstant(dice, setting);
      return dice.percent(40)
        ? `${drawWallTime(dice, setting, 0)}Z`
        : drawWallTime(dice, setting, standardOffsetOf(setting.timeZone));
  }
}

/** Equal, a tick apart, the same instant at another offset, or unrelated. */
export function drawTimeNear(dice: Dice, type: TimeType, text: string, setting: Setting): string {
  if (dice.percent(50)) return drawTime(dice, type, setting);
  if (type === "timespan") return spanText(nearSpan(dice, ticksOfSpan(text)));
  if (type === "dateonly" || dice.percent(30)) return text;
  if (!isLocal(text) || dice.percent(40)) return text.replace(/(?<=\.\d{6})\d/, `${dice.int(0, 9)}`);
  const offset = drawOffset(dice);
  return instantText(utcTicksOf(text) + BigInt(offset) * TICKS_PER_MINUTE, offset) ?? text;
}

/** In minutes. */
export function drawOffset(dice: Dice): number {
  return dice.oneOf(OFFSETS);
}

export function offsetText(minutes: number): string {
  return `${minutes < 0 ? "-" : "+"}${pad(Math.floor(Math.abs(minutes) / 60), 2)}:${pad(Math.abs(minutes) % 60, 2)}`;
}

/** Past the ends of an Int64 it wraps. */
export function spanText(anyTicks: bigint): string {
  const ticks = BigInt.asIntN(64, anyTicks);
  const magnitude = ticks < 0n ? -ticks : ticks;
  const days = magnitude / TICKS_PER_DAY;
  return `${ticks < 0n ? "-" : ""}${days > 0n ? `${days}.` : ""}${wallText(magnitude % TICKS_PER_DAY)
    .slice(11)
    .replace(".0000000", "")}`;
}

export function ticksOfSpan(text: string): bigint {
  const [, sign, days = "0", clock = "", fraction = "0000000"] =
    /^(-?)(?:(\d+)\.)?(\d\d:\d\d:\d\d)(?:\.(\d+))?$/.exec(text) ?? [];
  return (sign ? -1n : 1n) * (BigInt(days) * TICKS_PER_DAY + ticksOf(`0001-01-01T${clock}.${fraction}`));
}

/** So much, added to the value, reaches an end of the calendar or just misses it. */
export function drawTicksToEnd(dice: Dice, text: string): bigint {
  return dice.pick([0n, LAST_TICK]) - (dice.percent(50) ? ticksOf(text) : utcTicksOf(text)) + BigInt(dice.int(-1, 1));
}

function drawWallTime(dice: Dice, { culture, timeZone }: Setting, offset: number): string {
  return (dice.percent(55) && drawNearChange(dice, timeZone, offset)) || drawDateTimeIn(dice, culture).slice(0, 27);
}

function drawInstant(dice: Dice, setting: Setting): string {
  const offset = dice.percent(35) ? standardOffsetOf(setting.timeZone) : drawOffset(dice);
  const wall = drawWallTime(dice, setting, offset);
  return instantText(ticksOf(wall), offset) ?? `${wall}+00:00`;
}

function instantText(wall: bigint, offset: number): string | undefined {
  const isValid = [wall, wall - BigInt(offset) * TICKS_PER_MINUTE].every((ticks) => ticks >= 0n && ticks <= LAST_TICK);
  return isValid ? wallText(wall) + offsetText(offset) : undefined;
}

function wallText(ticks: bigint): string {
  return `${new Date(Number(ticks / 10_000_000n) * 1000 - 62_135_596_800_000).toISOString().slice(0, 19)}.${pad(`${ticks % 10_000_000n}`, 7)}`;
}

function utcTicksOf(text: string): bigint {
  const minutes = isLocal(text) ? 60 * Number(text.slice(28, 30)) + Number(text.slice(31)) : 0;
  return ticksOf(text) - BigInt(text[27] === "-" ? -minutes : minutes) * TICKS_PER_MINUTE;
}

/** The same, its negation, or what takes it to an end of the range. */
function nearSpan(dice: Dice, ticks: bigint): bigint {
  const end = 2n ** 63n;
  return dice.pick([ticks, ticks, -ticks, end - ticks, ticks - end]) + BigInt(dice.pick([0, 0, -1, 1]));
}

const OFFSETS: Weighted<Draw<number>> = [
  [14, () => 0],
  [44, (dice) => 60 * dice.int(-12, 14)],
  [16, (dice) => dice.pick([330, 345, 570, 765, -210, -570])],
  [8, (dice) => dice.pick([840, -840, 839, 1, -1, -30, 30, -59])],
  [18, (dice) => dice.int(-840, 840)],
];

const withinDay = (dice: Dice): bigint => ticksOf(`0001-01-01T${drawTimeOfDay(dice)}`);
const signed = (dice: Dice, ticks: bigint): bigint => (dice.percent(35) ? -ticks : ticks);

const SPANS: Weighted<Draw<bigint>> = [
  [34, (dice) => signed(dice, withinDay(dice))],
  [24, (dice) => signed(dice, BigInt(dice.smallInt(1, 400)) * TICKS_PER_DAY + withinDay(dice))],
  [
    12,
    (dice) =>
      signed(dice, BigInt(dice.int(1, dice.pick([99, 9999, 999_999, 10_675_198]))) * TICKS_PER_DAY + withinDay(dice)),
  ],
  [
    12,
    (dice) =>
      signed(
        dice,
        BigInt(dice.smallInt(0, 120)) * dice.pick([1n, 10n, 10_000n, 10_000_000n, TICKS_PER_MINUTE, TICKS_PER_DAY]),
      ),
  ],
  [18, (dice) => drawInteger(dice, "int64")],
];
