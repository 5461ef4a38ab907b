import type { Dice } from "./dice.ts";

/** The text with one slip in it: a character dropped, doubled, swapped or replaced, or a stray one added. */
export function nearMiss(dice: Dice, text: string, strays: ArrayLike<string>): string {
  const at = dice.percent(30) ? dice.pick([0, text.length]) : dice.int(0, text.length);
  const [before, here, after] = [text.slice(0, at), text.charAt(at), text.slice(at + 1)];
  switch (dice.int(0, 7)) {
    case 0:
      return before + after;
    case 1:
      return before + here + here + after;
    case 2:
      return before + after.charAt(0) + here + after.slice(1);
    case 3:
      return before + dice.pick(strays) + after;
    case 4:
      return before;
    default:
      return before + dice.pick(strays) + here + after;
  }
}
