import type { Random } from "fast-check";
import type { Scope } from "../cases/scope.ts";

export type Draw<Value> = (dice: Dice) => Value;

/** Alternatives with their weights. */
export type Weighted<Item> = readonly (readonly [weight: number, item: Item])[];

/** Each alternative as many times as its weight. */
const ticketsOf = new WeakMap<Weighted<unknown>, unknown[]>();

/**
 * fast-check's source of randomness, in the words that generators need. Generators use only arithmetic
 * that IEEE 754 defines exactly (no `Math.pow`, no `Math.log`), so a seed gives the same cases on any machine.
 */
export class Dice {
  constructor(
    private readonly random: Random,
    readonly scope: Scope,
  ) {}

  /** Both ends included. */
  int(min: number, max: number): number {
    return this.random.nextInt(min, max);
  }

  /** Leans to `min`: for lengths and counts. */
  smallInt(min: number, max: number): number {
    return this.int(min, this.int(min, max));
  }

  percent(chance: number): boolean {
    return this.int(0, 999) < 10 * chance;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.int(0, items.length - 1)] as Item;
  }

  weighted<Item>(choices: Weighted<Item>): Item {
    let tickets = ticketsOf.get(choices);
    if (!tickets) {
      tickets = choices.flatMap(([weight, item]) => Array.from({ length: weight }, () => item));
      ticketsOf.set(choices, tickets);
    }
    return this.pick(tickets) as Item;
  }

  oneOf<Value>(draws: Weighted<Draw<Value>>): Value {
    return this.weighted(draws)(this);
  }

  /** From 0 to 2^`count` - 1. */
  bits(count: number): bigint {
    let value = 0n;
    for (let left = count; left > 0; left -= 30) {
      const width = Math.min(left, 30);
      value = (value << BigInt(width)) | BigInt(this.int(0, (1 << width) - 1));
    }
    return value;
  }

  /** Text joined from `count` draws. */
  repeat(count: number, draw: Draw<string>): string {
    let text = "";
    for (let index = 0; index < count; index++) text += draw(this);
    return text;
  }
}
