import type { NumberFormat } from "../culture/culture.ts";
import {
  type Digits,
  fractionPart,
  makeDigits,
  roundDigits,
  wholePart,
  withoutTrailingZeros,
} from "../digits/digits.ts";
import type { CustomFormat, Section } from "./custom-compile.ts";
import { groupDigits } from "./grouping.ts";
import type { FormatProfile } from "./profile.ts";
import { layOutExponent } from "./standard.ts";

/** Picks the section, rounds for it with ties away from zero, and prints it. */
export function layOutCustom(
  unrounded: Digits,
  format: CustomFormat,
  info: NumberFormat,
  profile: FormatProfile,
): string {
  const bySign = unrounded.negative ? format.negative : format.first;
  const number = roundFor(bySign, unrounded);
  // What rounds to zero takes the zero section, or the first: -0.001 with `+0;-0` is `-+0`.
  const section = number.digits === "" ? format.zero : bySign;
  const text = layOutSection(number, section, info);
  if (profile.sectionsDropZeroSign && format.negative !== format.first) return text;
  // Where the format prints nothing, .NET still signs the number, unless it is zero or from 0.1 up to 1.
  const showsSign = number.negative && section === format.first && (text !== "" || number.point !== 0);
  return showsSign ? info.negativeSign + text : text;
}

function roundFor(section: Section, { negative, digits, point, signedZero }: Digits): Digits {
  const number = makeDigits(negative, digits, point + section.shift, signedZero);
  return roundDigits(number, (section.scientific ? section.wholePlaces : number.point) + section.fractionPlaces);
}

function layOutSection(number: Digits, section: Section, info: NumberFormat): string {
  const shown = section.scientific ? { ...number, point: section.wholePlaces } : number;
  const whole = wholePart(shown).padStart(section.minWholeDigits, "0");
  const fraction = withoutTrailingZeros(fractionPart(shown)).padEnd(section.minFractionDigits, "0");
  let text = "";
  let wholePlacesLeft = section.wholePlaces;
  let wholeDone = 0;
  let fractionDone = 0;
  let cells: string[] | undefined;
  for (const part of section.parts) {
    switch (part.kind) {
      case "whole": {
        // Digits fill the placeholders from the right, and the first run takes those that are left over.
        wholePlacesLeft -= part.count;
        const end = Math.max(whole.length - wholePlacesLeft, 0);
        if (!section.grouped) {
          text += whole.slice(wholeDone, end);
        } else if (part.count === section.wholePlaces) {
          text += groupDigits(whole, info.numberGroupSizes, info.numberGroupSeparator);
        } else {
          cells ??= digitsWithSeparators(whole, info);
          text += cells.slice(wholeDone, end).join("");
        }
        wholeDone = end;
        break;
      }
      case "point":
        if (fraction !== "" && section.fractionPlaces > 0) text += info.numberDecimalSeparator;
        break;
      case "fraction":
        text += fraction.slice(fractionDone, fractionDone + part.count);
        fractionDone += part.count;
        break;
      case "exponent": {
        const exponent = number.digits === "" ? 0 : number.point - section.wholePlaces;
        text += part.text.charAt(0) + layOutExponent(exponent, part.count, part.text.endsWith("+"), info);
        break;
      }
      case "percent":
        text += info.percentSymbol;
        break;
      case "perMille":
        text += info.perMilleSymbol;
        break;
      default:
        text += part.text;
    }
  }
  return text;
}

/** Each digit with the separator that follows it, for formats with literals between their placeholders. */
function digitsWithSeparators(whole: string, info: NumberFormat): string[] {
  const cells = groupDigits(whole, info.numberGroupSizes, ",").match(/\d,?/g) ?? [];
  return cells.map((cell) => (cell.length > 1 ? cell.charAt(0) + info.numberGroupSeparator : cell));
}
