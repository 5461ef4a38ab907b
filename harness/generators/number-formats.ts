import type { NumberTypeName } from "../../src/index.ts";
import { isFloat } from "../cases/case.ts";
import { drawCustomFormat } from "./custom-formats.ts";
import type { Dice } from "./dice.ts";
import type { Cut } from "./digits.ts";
import { drawHexTie } from "./hex-floats.ts";
import { drawGeneralNumber, drawNumber, drawNumberType } from "./numbers.ts";
import { drawProvider, numberFormatFor, type Provider } from "./providers.ts";
import { cutOfSpecifier, drawStandardFormat } from "./standard-formats.ts";

export interface FormattedNumber extends Provider {
  readonly type: NumberTypeName;
  readonly value: string;
  readonly format: string | undefined;
}

/** The format comes first, so that the value's tie or carry can fall where that format rounds. */
export function drawFormattedNumber(
  dice: Dice,
  kind: "standard" | "custom",
  provider: Provider,
  type: NumberTypeName = drawNumberType(dice),
): FormattedNumber {
  const { format, cut } =
    kind === "custom" ? drawCustomFormat(dice) : drawStandardFormat(dice, type, numberFormatFor(provider));
  const value = kind === "custom" ? drawNumber(dice, type, cut) : drawForSpecifier(dice, type, format ?? "", cut);
  return { type, value, format, culture: provider.culture, numberFormat: provider.numberFormat };
}

export function drawForSpecifier(dice: Dice, type: NumberTypeName, format: string, cut: Cut | undefined): string {
  if (/^([gr]|$)/i.test(format) && dice.percent(35))
    return drawGeneralNumber(dice, type, cut && "significant" in cut ? cut.significant : undefined);
  if (isFloat(type) && /^x\d+$/i.test(format) && dice.percent(55))
    return drawHexTie(dice, type, Number(format.slice(1)));
  return drawNumber(dice, type, cut);
}

/** For the suite `cultures`: the specifiers that read most of a culture, each with overrides of what it reads. */
export function drawLocalizedNumber(dice: Dice): FormattedNumber {
  const [letter, family] = dice.pick([
    ["C", "currency"],
    ["C", "currency"],
    ["P", "percent"],
    ["N", "number"],
  ] as const);
  if (dice.percent(55)) return drawFormattedNumber(dice, dice.percent(50) ? "standard" : "custom", drawProvider(dice));
  const provider = drawProvider(dice, family);
  const type = drawNumberType(dice);
  const precision = dice.percent(50) ? undefined : dice.smallInt(0, 6);
  const drawn = drawNumber(dice, type, cutOfSpecifier(letter, precision, numberFormatFor(provider)));
  // Most patterns are for negative numbers.
  const value = dice.percent(30) && /^\d/.test(drawn) && (isFloat(type) || type === "decimal") ? `-${drawn}` : drawn;
  return { type, value, format: letter + (precision ?? ""), ...provider };
}
