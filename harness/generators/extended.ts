import { NUMBER_TYPES } from "../../src/convert/number-types.ts";
import type { NumberTypeName } from "../../src/index.ts";
import { INTEGER_TYPE_NAMES, INTEGER_TYPES } from "../../src/integer-types.ts";
import type { Case } from "../cases/case.ts";
import { writeEnumerated } from "../cases/enum-values.ts";
import { drawComposite, type Item } from "./composites.ts";
import { drawSource } from "./conversions.ts";
import type { Dice } from "./dice.ts";
import { confine, drawInteger } from "./integers.ts";
import { drawFormattedNumber } from "./number-formats.ts";
import { drawProvider, INVARIANT, type Provider } from "./providers.ts";

// Half, Int128, UInt128 and enums.

const NAMES = ["None", "Read", "Write", "Run", "Own", "All", "Monday", "a", "B_2", "Last"];

export function drawExtendedNumberType(dice: Dice): NumberTypeName {
  return dice.pick(["half", "half", "half", "int128", "int128", "uint128"] as const);
}

export function drawExtendedFormat(dice: Dice): Omit<Case, "op"> {
  const provider = dice.percent(25) ? drawProvider(dice) : INVARIANT;
  const { argument, format } = drawItem(dice, provider);
  return { ...argument, format, ...provider };
}

export function drawExtendedComposite(dice: Dice): Omit<Case, "op"> {
  return drawComposite(dice, (provider) => drawItem(dice, provider));
}

export function drawExtendedCast(dice: Dice): Omit<Case, "op"> {
  const own = drawExtendedNumberType(dice);
  const other = dice.pick(dice.percent(50) ? NUMBER_TYPES : (["double", "single", "decimal"] as const));
  const [from, to] = dice.percent(50) ? [own, other] : [other, own];
  return { from, to, value: drawSource(dice, from, to) };
}

function drawItem(dice: Dice, provider: Provider): Item {
  if (dice.percent(18))
    return {
      argument: { type: "enum", value: drawEnum(dice) },
      format: dice.pick([undefined, undefined, "", ..."GGgFFFfDdXXx", "N", "D2", "GG"]),
    };
  const { type, value, format } = drawFormattedNumber(
    dice,
    dice.percent(65) ? "standard" : "custom",
    provider,
    drawExtendedNumberType(dice),
  );
  return { argument: { type, value }, format };
}

/** Members that count up, single bits, or unions of earlier ones; and a value that is one of them, a union, or neither. */
function drawEnum(dice: Dice): string {
  const type = dice.percent(45) ? "int32" : dice.pick(INTEGER_TYPE_NAMES);
  const flags = dice.percent(55);
  const values: bigint[] = [];
  const union = () => values.reduce((all, value) => (dice.percent(50) ? all | value : all), 0n);
  for (let count = dice.int(0, 7), next = BigInt(dice.int(0, 1)); count > 0; count--) {
    const odd = dice.pick([union(), 1n << BigInt(INTEGER_TYPES[type].bits - 1), drawInteger(dice, type)]);
    values.push(confine(dice.percent(78) ? next : odd, type));
    next = flags && next > 0n ? 2n * next : next + 1n;
  }
  const value = dice.pick([
    dice.pick([0n, ...values]),
    dice.pick([0n, ...values]),
    union(),
    union(),
    BigInt(dice.int(0, 40)),
    drawInteger(dice, type),
  ]);
  return writeEnumerated({
    value,
    flags,
    type,
    members: values.map((number, index) => [NAMES[index] as string, number]),
  });
}
