import { wrongType } from "../arguments.ts";
import type { ValueClassName } from "../value-class.ts";
import { type Stamp, TICKS_PER_DAY } from "./stamp.ts";

// `structuredClone` keeps a value's data and drops its class.

/** The stamp that a clone has under a key, with the members that go with it. */
export function stampInClone(
  clone: unknown,
  key: string,
  className: ValueClassName,
): Stamp & Readonly<Record<string, unknown>> {
  const stamp = (clone as Record<string, Stamp & Record<string, unknown>> | null | undefined)?.[key];
  if (!stamp || !Number.isInteger(stamp.dayNumber) || !isTickOfDay(stamp.tickOfDay)) throw noClone(clone, className);
  return stamp;
}

export function isTickOfDay(ticks: unknown): ticks is number {
  return Number.isInteger(ticks) && (ticks as number) >= 0 && (ticks as number) < TICKS_PER_DAY;
}

export function noClone(value: unknown, className: ValueClassName): TypeError {
  return wrongType("value", `a ${className}, or a structuredClone of one`, value);
}
