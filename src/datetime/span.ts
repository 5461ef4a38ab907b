import { checkNumber } from "../arguments.ts";
import { ArgumentException, OverflowException } from "../errors.ts";
import { combine, compareStamps, FIRST_STAMP, type Stamp, shift, stampOfTicks, TICKS_PER_DAY } from "./stamp.ts";

// A length of time is held as a stamp too: whole days, rounded down, and the ticks that remain.

/** Those of an Int64's least and greatest counts of ticks. */
export const LEAST_SPAN: Stamp = { dayNumber: -10_675_200, tickOfDay: 763_145_224_192 };
export const GREATEST_SPAN: Stamp = { dayNumber: 10_675_199, tickOfDay: 100_854_775_807 };

export function isSpan(length: Stamp): boolean {
  return compareStamps(length, LEAST_SPAN) >= 0 && compareStamps(length, GREATEST_SPAN) <= 0;
}

export function checkSpan(length: Stamp): Stamp {
  if (!isSpan(length)) throw tooLong();
  return length;
}

export function negated(length: Stamp): Stamp {
  return combine(FIRST_STAMP, -1, length);
}

export function magnitudeOf(length: Stamp): Stamp {
  return length.dayNumber < 0 ? negated(length) : length;
}

/** The nearest double. A day's ticks are 2^14 times a small number, so the product is exact and only the sum rounds. */
export function ticksAsDouble({ dayNumber, tickOfDay }: Stamp): number {
  return dayNumber * TICKS_PER_DAY + tickOfDay;
}

/** Truncates a count of ticks that .NET has worked out in doubles. */
export function spanOfDouble(ticks: number): Stamp {
  if (Math.abs(ticks) < 2 ** 53) return shift(FIRST_STAMP, Math.trunc(ticks));
  if (!(Math.abs(ticks) <= 2 ** 63)) throw tooLong();
  return ticks === 2 ** 63 ? GREATEST_SPAN : stampOfTicks(ticks);
}

export function checkAmount(name: string, amount: number): number {
  if (Number.isNaN(checkNumber(name, amount))) throw new ArgumentException(`A TimeSpan takes no NaN as its ${name}.`);
  return amount;
}

function tooLong(): OverflowException {
  return new OverflowException("The TimeSpan would be longer than 10,675,199 days and 2:48:05.");
}
