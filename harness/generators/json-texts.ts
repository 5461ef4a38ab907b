import { type Case, isNumber, isTime, type ValueType } from "../cases/case.ts";
import { drawDay, drawIsoText } from "./dates.ts";
import type { Dice } from "./dice.ts";
import { nearMiss } from "./near-miss.ts";
import { drawNumber } from "./numbers.ts";
import { drawFigureToParse } from "./parse-figures.ts";
import { drawSpanText } from "./span-texts.ts";
import { drawTime } from "./times.ts";
import { drawZone } from "./zones.ts";

export function drawJsonValue(dice: Dice, type: ValueType): Omit<Case, "op"> {
  const timeZone = drawZoneFor(dice, type);
  return {
    type,
    value: isTime(type) ? drawTime(dice, type, { timeZone }) : isNumber(type) ? drawNumber(dice, type) : "",
    timeZone,
  };
}

export function drawJsonText(dice: Dice, type: ValueType): Omit<Case, "op"> {
  const { value = "", timeZone } = drawJsonValue(dice, type);
  const text = dice.percent(40) ? value : drawVariant(dice, type, value);
  return { type, text: dice.percent(14) ? nearMiss(dice, text, [...'09-+:.eETZ ,\t"\\é', "null"]) : text, timeZone };
}

function drawZoneFor(dice: Dice, type: ValueType): string | undefined {
  return type.startsWith("datetime") ? drawZone(dice, type === "datetime" ? 90 : 40) : undefined;
}

function drawVariant(dice: Dice, type: ValueType, value: string): string {
  if (type === "dateonly")
    return dice.percent(60) ? drawDay(dice).replace(/\d\d$/, `${dice.int(27, 32)}`) : drawIsoText(dice);
  if (type === "timespan" || type === "timeonly") {
    const padded = value.replace(/\d+/, (digits) => digits.padStart(dice.pick([3, 8, 20, 90, 150]), "0"));
    return dice.pick([value.slice(0, dice.int(4, 16)), drawSpanText(dice, "."), drawSpanText(dice, "."), padded]);
  }
  if (!isNumber(type))
    return dice.percent(50)
      ? drawIsoText(dice)
      : value.replace(/(\.\d+)?(Z|[+-]\d\d:\d\d)?$/, dice.pick(["", "$1", "$2"]));
  const { digits, exponent } = drawFigureToParse(dice, type);
  const sign = dice.percent(30) ? "-" : "";
  const plain = digits.replace(/^0+(?=.)/, "");
  if (dice.percent(60) && exponent <= 0 && exponent > -60) {
    const padded = plain.padStart(1 - exponent, "0");
    return sign + (exponent === 0 ? padded : `${padded.slice(0, exponent)}.${padded.slice(exponent)}`);
  }
  const power = dice.percent(96)
    ? `${exponent + plain.length - 1}`
    : dice.pick(["", "-"]) + dice.pick(["1001", "2147483647", "2147483648", "9".repeat(20)]);
  return `${sign}${plain.charAt(0)}${plain.length > 1 ? "." : ""}${plain.slice(1)}${dice.pick("eE")}${power.startsWith("-") ? "" : dice.pick(["", "+"])}${power}`;
}
