import type { Dice, Draw, Weighted } from "./dice.ts";

export function drawDateFormat(dice: Dice): string | undefined {
  return dice.oneOf(FORMATS);
}

function drawField(dice: Dice): string {
  const letter = dice.pick("dddMMMMyyyhHHmsfFFtgzK");
  const usual = "dMy".includes(letter) ? 4 : "fF".includes(letter) ? 7 : letter === "z" ? 3 : 2;
  return letter.repeat(dice.percent(92) ? dice.int(1, usual) : usual + dice.smallInt(1, 14));
}

const quotable = (dice: Dice): string =>
  dice.repeat(dice.smallInt(0, 4), () => dice.pick(["d", "M", "y", " ", "of", ":", "/", ".", "%", "\\'", "\\\\"]));

const BETWEEN: Weighted<Draw<string>> = [
  [15, () => ""],
  [62, (dice) => dice.pick([" ", " ", " ", "-", "/", "/", ":", ":", ".", ".", ", ", "T"])],
  [9, (dice) => (dice.percent(60) ? `'${quotable(dice)}'` : `"${quotable(dice)}"`)],
  [5, (dice) => `\\${dice.pick("dMyh:/\\'.%")}`],
  [3, () => "%"],
  [2, (dice) => dice.pick(["'", '"', "\\", "%%"])],
  [4, (dice) => dice.pick(["Z", "D", "Y", "S", "0", "#", "年", "\0", "\u00a0", "😀"])],
];

const FORMATS: Weighted<Draw<string | undefined>> = [
  [3, (dice) => dice.pick([undefined, undefined, ""])],
  [30, (dice) => dice.pick("dDfFgGmMoOrRstTuUyY")],
  [2, (dice) => dice.pick("hHKzSaN0%/: '\\")],
  [5, (dice) => `%${dice.pick("dfFghHKmMstyz:/x")}`],
  [
    8,
    (dice) =>
      dice.pick([
        "d MMMM",
        "MMMM d",
        "MMMM dd",
        "dd MMM yyyy",
        "ddd MMMM",
        "dddd, MMMM d",
        "MMMM yyyy",
        "MMM",
        "d 'de' MMMM",
      ]),
  ],
  [
    4,
    (dice) =>
      `HH:mm:ss${dice.pick([".", ".", "'.'", ",", ""])}${"F".repeat(dice.int(1, 7))}${dice.pick(["", "K", "F"])}`,
  ],
  [50, (dice) => dice.repeat(dice.smallInt(1, 8), () => drawField(dice) + dice.oneOf(BETWEEN))],
];
