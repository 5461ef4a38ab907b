import { checkInt32, checkString, outOfRange, wrongType } from "../arguments.ts";
import { ArgumentException, ArgumentOutOfRangeException } from "../errors.ts";
import { cultureOf, type ProfileOptions } from "../options.ts";
import type { Profile } from "../profile.ts";
import { profileOf } from "../profile.ts";
import type { Culture, NumberFormat } from "./culture.ts";
import { INVARIANT_NUMBER_FORMAT } from "./invariant.ts";

/** A copy of a culture with some `NumberFormatInfo` properties set, each checked as .NET's setter checks it. */
export function customizeCulture(
  culture: Culture,
  overrides: Partial<NumberFormat>,
  options?: ProfileOptions,
): Culture {
  if (!cultureOf({ culture })) throw wrongType("culture", "a culture, such as invariantCulture", culture);
  if (typeof overrides !== "object" || overrides === null) throw wrongType("overrides", "an object", overrides);
  const numberFormat: Record<string, unknown> & NumberFormat = { ...culture.numberFormat };
  for (const [property, value] of Object.entries(overrides)) {
    if (!Object.hasOwn(INVARIANT_NUMBER_FORMAT, property)) {
      throw outOfRange("A key of overrides", "a NumberFormatInfo property in camelCase", property);
    }
    if (value !== undefined)
      numberFormat[property] = checkProperty(property as keyof NumberFormat, value, profileOf(options));
  }
  return { ...culture, numberFormat };
}

const HIGHEST: Partial<Record<keyof NumberFormat, number>> = {
  numberDecimalDigits: 99,
  currencyDecimalDigits: 99,
  percentDecimalDigits: 99,
  numberNegativePattern: 4,
  currencyPositivePattern: 3,
  currencyNegativePattern: 16,
  percentPositivePattern: 3,
  percentNegativePattern: 11,
};

function checkProperty(property: keyof NumberFormat, value: unknown, profile: Profile): unknown {
  if (property.endsWith("GroupSizes")) return checkGroupSizes(property, value);
  const highest = property === "currencyNegativePattern" && !profile.currencyPattern16 ? 15 : HIGHEST[property];
  if (highest !== undefined) {
    const setting = checkInt32(property, value as number);
    if (setting < 0 || setting > highest) {
      throw new ArgumentOutOfRangeException(`${property} must be from 0 to ${highest}, but is ${setting}.`);
    }
  } else if (checkString(property, value as string) === "" && property.endsWith("DecimalSeparator")) {
    throw new ArgumentException(`${property} must not be empty.`);
  }
  return value;
}

function checkGroupSizes(property: string, value: unknown): number[] {
  if (!Array.isArray(value)) throw wrongType(property, "an array of numbers", value);
  const sizes = value.map((size: number) => checkInt32(`Each of ${property}`, size));
  if (sizes.some((size, index) => size > 9 || size < (index === sizes.length - 1 ? 0 : 1))) {
    throw new ArgumentException(`${property} must be from 1 to 9, or 0 at the end, but is [${sizes.join(", ")}].`);
  }
  return sizes;
}
