import { compileComposite } from "../../src/format/composite-compile.ts";
import { PROFILES } from "../../src/profile.ts";
import { type Argument, type Case, isFloat, isStandardFormat, isTemplate, type ValueType } from "../cases/case.ts";
import { cutOf, keptAt } from "./cut.ts";
import { drawDateTimeIn } from "./dates.ts";
import type { Dice } from "./dice.ts";
import { drawForSpecifier } from "./number-formats.ts";
import { drawNumber, drawNumberType } from "./numbers.ts";
import { drawCulture } from "./providers.ts";

/** One of an application's own format strings, with values that are hard for it. */
export function drawWithOwnFormat(dice: Dice, formats: readonly string[]): Case {
  const format = dice.pick(formats);
  const culture = dice.scope.cultures || dice.percent(50) ? drawCulture(dice) : undefined;
  if (!isTemplate(format)) return { op: "format", ...drawValueFor(dice, format, culture), format, culture };
  const { items } = compileComposite(format, PROFILES.net10);
  const length = Math.min(Math.max(...items.map(({ index }) => index + 1), 0), MAX_ARGUMENTS);
  const args = Array.from({ length }, (_, index) => {
    const own = items.filter((item) => item.index === index);
    return drawValueFor(dice, own.length > 0 ? dice.pick(own).format : "", culture);
  });
  return { op: "composite", format, args, culture };
}

const MAX_ARGUMENTS = 100;
/** No value has a digit further out, so there is nothing to aim at. */
const MAX_DIGITS = 1100;

function drawValueFor(dice: Dice, format: string, culture: string | undefined): Required<Argument> {
  const type = drawTypeFor(dice, format);
  if (type === "datetime") return { type, value: drawDateTimeIn(dice, culture) };
  const isStandard = isStandardFormat(format);
  // A negative value may be rounded by another section, and a float is first cut to 15 digits, or 7.
  const own = cutOf({ op: "format", type, value: dice.pick(["1", "-1"]), format, culture });
  const usual = own && Math.abs(keptAt(own, 0)) <= MAX_DIGITS ? own : undefined;
  const cut = !isStandard && isFloat(type) && dice.percent(8) ? { significant: type === "single" ? 7 : 15 } : usual;
  return { type, value: isStandard ? drawForSpecifier(dice, type, format, cut) : drawNumber(dice, type, cut) };
}

/** A format is taken for a date's or a number's by its looks, unless the types that are asked for leave no choice. */
function drawTypeFor(dice: Dice, format: string): ReturnType<typeof drawNumberType> | "datetime" {
  const { types } = dice.scope;
  const allows = (type: ValueType) => types?.includes(type) ?? true;
  if (!allows("datetime")) return drawNumberType(dice);
  if (types?.every((type) => type === "datetime")) return "datetime";
  const bare = format.replace(/'[^']*'|"[^"]*"|\\./gs, "");
  const isForBoth = /^[dDfFgGrR]?$/.test(format);
  const isForDates =
    /^[mMoOstTuUyY]$/.test(format) || (!isStandardFormat(format) && !/[0#]/.test(bare) && /[dfFhHmMsty]/.test(bare));
  return isForDates || (isForBoth && dice.percent(25)) ? "datetime" : drawNumberType(dice);
}
