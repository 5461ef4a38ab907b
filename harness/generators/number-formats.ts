import type { NumberTypeName } from "../../src/index.ts";
import { drawCustomFormat } from "./custom-formats.ts";
import type { Dice } from "./dice.ts";
import { drawNumber, drawNumberType } from "./numbers.ts";
import { numberFormatFor, type Provider } from "./providers.ts";
import { drawStandardFormat } from "./standard-formats.ts";

export interface FormattedNumber extends Provider {
  readonly type: NumberTypeName;
  readonly value: string;
  readonly format: string | undefined;
}

/** The format comes first, so that the value's tie or carry can fall where that format rounds. */
export function drawFormattedNumber(dice: Dice, kind: "standard" | "custom", provider: Provider): FormattedNumber {
  const type = drawNumberType(dice);
  const { format, cut } =
    kind === "custom" ? drawCustomFormat(dice) : drawStandardFormat(dice, type, numberFormatFor(provider));
  return {
    type,
    value: drawNumber(dice, type, cut),
    format,
    culture: provider.culture,
    numberFormat: provider.numberFormat,
  };
}
