import type { Argument, Case } from "../cases/case.ts";
import { drawDateFormat } from "./date-formats.ts";
import { drawDateTimeIn } from "./dates.ts";
import type { Dice, Weighted } from "./dice.ts";
import { nearMiss } from "./near-miss.ts";
import { drawFormattedNumber } from "./number-formats.ts";
import { drawProvider, INVARIANT, type Provider } from "./providers.ts";

export interface Item {
  readonly argument: Argument;
  readonly format: string | undefined;
}

/** `drawOwn` draws most of the items, if it is given. */
export function drawComposite(dice: Dice, drawOwn?: (provider: Provider) => Item): Omit<Case, "op"> {
  const provider = dice.percent(25) ? drawProvider(dice) : INVARIANT;
  const count = dice.weighted(ARGUMENT_COUNTS);
  const items = Array.from({ length: count }, () =>
    drawOwn && dice.percent(80) ? drawOwn(provider) : drawItem(dice, provider),
  );
  let format = drawText(dice);
  for (let placeholders = dice.smallInt(1, 4); placeholders > 0; placeholders--) {
    const index = dice.percent(2)
      ? dice.pick([count, count + 9, 1_000_000, 10_000_000])
      : dice.int(0, Math.max(count - 1, 0));
    if (count > 0 || dice.percent(20)) format += drawPlaceholder(dice, index, items[index]?.format) + drawText(dice);
  }
  if (dice.percent(12)) format = nearMiss(dice, format, "{{}}:, -+0a\t٣");
  return { format, args: items.map(({ argument }) => argument), ...provider };
}

function drawItem(dice: Dice, provider: Provider): Item {
  if (dice.percent(30)) return dice.weighted(OTHER_ITEMS)(dice, provider);
  const { type, value, format } = drawFormattedNumber(dice, dice.percent(72) ? "standard" : "custom", provider);
  return { argument: { type, value }, format };
}

function drawPlaceholder(dice: Dice, index: number, format: string | undefined): string {
  const space = () => (dice.percent(7) ? " ".repeat(dice.smallInt(1, 3)) : "");
  const zeros = () => (dice.percent(3) ? "0".repeat(dice.smallInt(1, 8)) : "");
  const width = dice.percent(97) ? dice.int(0, 24) : dice.pick([100, 256, 1000, 10_000_000]);
  const alignment = dice.percent(42) ? `,${space()}${dice.percent(45) ? "-" : ""}${zeros()}${width}${space()}` : "";
  const item = `{${zeros()}${index}${space()}${alignment}${format !== undefined && dice.percent(80) ? `:${format}` : ""}}`;
  return dice.percent(6) ? `{{${item}}}` : item;
}

function drawText(dice: Dice): string {
  return dice.percent(45)
    ? ""
    : dice.pick([" ", " | ", "Total: ", ", ", "{{", "}}", "{{0}}", "}}{{", ":", "é", "\\", "'", "$1", "%s", "\n"]);
}

// biome-ignore format: a table
const ARGUMENT_COUNTS: Weighted<number> = [[2, 0], [46, 1], [30, 2], [14, 3], [6, 4], [2, 12]];

const STRINGS = [
  "",
  "a",
  "name",
  " padded ",
  "näme",
  "{0}",
  "{{",
  "}",
  "$&",
  "12.5",
  "😀",
  "e\u0301",
  "漢字",
  "\0",
  "a long piece of text",
];
const ignoredFormat = (dice: Dice) => dice.pick([undefined, undefined, "", "N2", "X", "0.0", "?"]);

const OTHER_ITEMS: Weighted<(dice: Dice, provider: Provider) => Item> = [
  [38, (dice) => ({ argument: { type: "string", value: dice.pick(STRINGS) }, format: ignoredFormat(dice) })],
  [14, (dice) => ({ argument: { type: "boolean", value: dice.pick(["true", "false"]) }, format: ignoredFormat(dice) })],
  [14, (dice) => ({ argument: { type: "null" }, format: ignoredFormat(dice) })],
  [
    34,
    (dice, { culture }) => ({
      argument: { type: "datetime", value: drawDateTimeIn(dice, culture) },
      format: drawDateFormat(dice),
    }),
  ],
];
