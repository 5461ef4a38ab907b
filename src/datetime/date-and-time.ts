import type { ProfileOptions } from "../options.ts";
import { checkClass, classNameOf, textUnlessOperand } from "../value-class.ts";
import { addMonths, addUnits, addYears } from "./add.ts";
import { dateOfDayNumber, dayOfWeek, dayOfYear } from "./calendar.ts";
import { checkTicks } from "./parts.ts";
import {
  combine,
  compareStamps,
  type Stamp,
  stampOfTicks,
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MICROSECOND,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
  ticksOf,
  timeOf,
} from "./stamp.ts";
import { TimeSpan } from "./time-span.ts";

/** What a DateTime and a DateTimeOffset tell alike of their wall time. */
export abstract class DateAndTime<Held extends Stamp> {
  // An ordinary property rather than a #private one, so that deep equality in tests tells two values apart.
  /** @internal */
  declare readonly moment: Held;

  protected constructor(moment: Held) {
    if (typeof moment?.tickOfDay !== "number")
      throw new TypeError(`Make a ${new.target.name} with ${new.target.name}.fromParts or its kin.`);
    this.moment = moment;
  }

  get ticks(): bigint {
    return ticksOf(this.moment);
  }

  get year(): number {
    return dateOfDayNumber(this.moment.dayNumber).year;
  }

  /** 1 is January. */
  get month(): number {
    return dateOfDayNumber(this.moment.dayNumber).month;
  }

  get day(): number {
    return dateOfDayNumber(this.moment.dayNumber).day;
  }

  get hour(): number {
    return timeOf(this.moment.tickOfDay).hour;
  }

  get minute(): number {
    return timeOf(this.moment.tickOfDay).minute;
  }

  get second(): number {
    return timeOf(this.moment.tickOfDay).second;
  }

  get millisecond(): number {
    return Math.floor(timeOf(this.moment.tickOfDay).tickOfSecond / TICKS_PER_MILLISECOND);
  }

  get microsecond(): number {
    return Math.floor(timeOf(this.moment.tickOfDay).tickOfSecond / TICKS_PER_MICROSECOND) % 1000;
  }

  get nanosecond(): number {
    return (timeOf(this.moment.tickOfDay).tickOfSecond % TICKS_PER_MICROSECOND) * 100;
  }

  /** 0 is Sunday. */
  get dayOfWeek(): number {
    return dayOfWeek(this.moment.dayNumber);
  }

  /** 1 is the first of January. */
  get dayOfYear(): number {
    return dayOfYear(this.moment.dayNumber);
  }

  get timeOfDay(): TimeSpan {
    return new TimeSpan({ dayNumber: 0, tickOfDay: this.moment.tickOfDay });
  }

  addYears(years: number): this {
    return this.moveTo({ dayNumber: addYears(this.moment.dayNumber, years), tickOfDay: this.moment.tickOfDay });
  }

  addMonths(months: number): this {
    return this.moveTo({ dayNumber: addMonths(this.moment.dayNumber, months), tickOfDay: this.moment.tickOfDay });
  }

  addDays(amount: number, options?: ProfileOptions): this {
    return this.moveTo(addUnits(this.moment, amount, TICKS_PER_DAY, options));
  }

  addHours(amount: number, options?: ProfileOptions): this {
    return this.moveTo(addUnits(this.moment, amount, TICKS_PER_HOUR, options));
  }

  addMinutes(amount: number, options?: ProfileOptions): this {
    return this.moveTo(addUnits(this.moment, amount, TICKS_PER_MINUTE, options));
  }

  addSeconds(amount: number, options?: ProfileOptions): this {
    return this.moveTo(addUnits(this.moment, amount, TICKS_PER_SECOND, options));
  }

  addMilliseconds(amount: number, options?: ProfileOptions): this {
    return this.moveTo(addUnits(this.moment, amount, TICKS_PER_MILLISECOND, options));
  }

  addTicks(ticks: bigint | number): this {
    return this.moveTo(combine(this.moment, 1, stampOfTicks(checkTicks(ticks))));
  }

  /** As in .NET, this moves the wall time, and knows nothing of summer time. */
  add(span: TimeSpan): this {
    return this.moveTo(combine(this.moment, 1, checkClass("span", span, "TimeSpan").extent));
  }

  /** The `-` operator: the time between two values, or a value so much earlier. */
  subtract(other: this): TimeSpan;
  subtract(span: TimeSpan): this;
  subtract(other: this | TimeSpan): this | TimeSpan {
    if (other instanceof TimeSpan) return this.moveTo(combine(this.moment, -1, other.extent));
    return new TimeSpan(combine(this.position(), -1, this.checkAlike(other).position()));
  }

  /** -1, 0 or 1. As in .NET, a DateTimeOffset counts as its instant, and a DateTime as its ticks whatever its kind. */
  compare(other: this): -1 | 0 | 1 {
    return compareStamps(this.position(), this.checkAlike(other).position());
  }

  equals(other: this): boolean {
    return this.compare(other) === 0;
  }

  [Symbol.toPrimitive](hint: string): string {
    return textUnlessOperand(this, hint);
  }

  /** Another wall time, of the same kind or at the same offset. */
  protected abstract moveTo(wall: Stamp): this;

  /** What is compared and subtracted. */
  protected abstract position(): Stamp;

  private checkAlike(other: this): this {
    return checkClass("other", other, classNameOf(this) ?? "DateTime");
  }
}
