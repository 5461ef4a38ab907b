import type { Dice } from "./dice.ts";
import { randomDigits } from "./digits.ts";

// biome-ignore format: a table
const SHAPES = [
  "d", "h:m", "h:m", "h:m:s", "h:m:s", "h:m:s", "d.h:m", "d:h:m", "d.h:m:s", "d.h:m:s", "d:h:m:s", "h:m:s,f", "h:m:s,f",
  "d.h:m:s,f", "d.h:m:s,f", "d:h:m:s,f", "h:m:,f", "d.h:m:,f", "d:h:m:,f", "h:m:s,", "d.h", "m:s,f",
];

/** A length of time as people type it, with now and then a field at or past its limit. */
export function drawSpanText(dice: Dice, point: string): string {
  const number = (usual: number, limit: number) => {
    const value = dice.percent(92)
      ? dice.int(0, usual)
      : dice.pick([limit, limit + 1, limit + 1, 99, 2 ** 28 - 1, 2 ** 28, 2 ** 32]);
    return `${value}`.padStart(dice.pick([1, 2, 2, 2, dice.percent(85) ? 2 : 12]), "0");
  };
  const fields: Record<string, () => string> = {
    d: () => number(dice.pick([9, 400]), 10_675_199),
    h: () => number(23, 23),
    m: () => number(59, 59),
    s: () => number(59, 59),
    f: () =>
      (dice.percent(30) ? "0".repeat(dice.smallInt(1, 12)) : "") +
      randomDigits(dice, dice.percent(85) ? dice.int(1, 7) : dice.int(8, 10)),
    ",": () => (dice.percent(75) ? point : dice.pick(".,")),
  };
  const extreme = `10675199${dice.pick(".:")}02:48:05${point}477580${dice.int(6, 9)}`;
  const text = dice.percent(3) ? extreme : dice.pick(SHAPES).replace(/[dhmsf,]/g, (mark) => fields[mark]?.() ?? "");
  return (dice.percent(25) ? "-" : "") + text;
}
