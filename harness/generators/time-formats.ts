import type { Case, TimeType } from "../cases/case.ts";
import { drawComposite } from "./composites.ts";
import { drawDateFormat } from "./date-formats.ts";
import type { Dice, Draw, Weighted } from "./dice.ts";
import { nearMiss } from "./near-miss.ts";
import { drawDateCulture } from "./providers.ts";
import { drawTime } from "./times.ts";
import { drawZone } from "./zones.ts";

// biome-ignore format: a table
const TYPES: Weighted<TimeType> = [[30, "timespan"], [25, "datetimeoffset"], [19, "datetime"], [13, "dateonly"], [13, "timeonly"]];

export function drawFormattedTime(dice: Dice): Omit<Case, "op"> {
  const type = dice.weighted(TYPES);
  const setting = { culture: drawDateCulture(dice), timeZone: drawZone(dice, type === "datetime" ? 85 : 3) };
  return { type, value: drawTime(dice, type, setting), format: drawTimeFormat(dice, type), ...setting };
}

export function drawTimeComposite(dice: Dice): Omit<Case, "op"> {
  const timeZone = drawZone(dice, 30);
  const drawn = drawComposite(dice, ({ culture }) => {
    const type = dice.weighted(TYPES);
    return {
      argument: { type, value: drawTime(dice, type, { culture, timeZone }) },
      format: drawTimeFormat(dice, type),
    };
  });
  return { ...drawn, timeZone };
}

export function drawAllFormats(dice: Dice): Omit<Case, "op"> {
  const setting = { culture: drawDateCulture(dice), timeZone: drawZone(dice, 25) };
  const format = dice.percent(4) ? undefined : dice.pick("ddDDfFgGmMoOrRsttTTuUUyYh");
  return { type: "datetime", value: drawTime(dice, "datetime", setting), format, ...setting };
}

export function drawTimeFormat(dice: Dice, type: TimeType): string | undefined {
  if (type === "timespan") return dice.oneOf(SPAN_FORMATS);
  if (type.startsWith("datetime")) return dice.percent(35) ? dice.pick(WITH_OFFSETS) : drawDateFormat(dice);
  if (dice.percent(30)) return dice.pick([undefined, "", ...(type === "dateonly" ? "ddDDmMoOrRyY" : "tttTTToOrR")]);
  const format = drawDateFormat(dice);
  // Mostly without the other half's letters, which would make an error of nearly all.
  return dice.percent(80)
    ? format?.replace(type === "dateonly" ? /[:tfFhHmszK]/g : /[dMy/z]/g, type === "dateonly" ? "M" : "m")
    : format;
}

const WITH_OFFSETS = [undefined, "o", "r", "u", "U", "s", "%K", "%z", "zz", "zzz", "HH:mm zzz", "yyyy-MM-ddTHH:mm:ssK"];

const SPAN_FORMATS: Weighted<Draw<string | undefined>> = [
  [6, (dice) => dice.pick([undefined, undefined, ""])],
  [34, (dice) => dice.pick("ccggggGGGGtT")],
  [3, (dice) => dice.pick("dhmsfFCoZ%\\' ")],
  [6, (dice) => `%${dice.pick("dhmsfFH%:")}`],
  [40, drawSpanFormat],
  // As people write it who know a date's formats.
  [5, (dice) => drawSpanFormat(dice).replace(/['"\\]/g, "")],
  [8, (dice) => nearMiss(dice, drawSpanFormat(dice), ":. -%'\"\\dhHmsfFy")],
];

/** Fields from the largest down, with protected text between them. */
function drawSpanFormat(dice: Dice): string {
  const between = () => dice.pick(["\\:", "\\:", "\\.", "':'", "'.'", '" "', "' h '", "\\-", "", "%", "'\\''"]);
  const field = (letter: string, most: number) => letter.repeat(dice.int(1, dice.percent(97) ? most : most + 1));
  const fields = [
    field("d", dice.pick([2, 8])),
    field("h", 2),
    field("m", 2),
    field("s", 2),
    field(dice.pick("fF"), 7),
  ];
  const kept = fields.filter(() => dice.percent(68));
  const format = (dice.percent(8) ? [...kept, dice.pick(fields)].reverse() : kept).map(
    (text, index) => (index > 0 || dice.percent(10) ? between() : "") + text,
  );
  return format.join("") + (dice.percent(15) ? between() : "");
}
