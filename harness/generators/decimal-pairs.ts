import { DECIMAL_LIMIT, readScaled, type Scaled } from "../cases/values.ts";
import { decimalText, drawScale, drawScaled } from "./decimals.ts";
import type { Dice, Weighted } from "./dice.ts";
import { drawDigits, drawDropped } from "./digits.ts";
import { near } from "./integers.ts";
import { bigPowerOfTen } from "./powers.ts";

/** Makes two operands out of two unrelated decimals. */
type Relation = (dice: Dice, a: Scaled, b: Scaled) => readonly [Scaled, Scaled];

export interface Operands {
  readonly a: string;
  readonly b: string;
}

export const drawAddends = (dice: Dice): Operands => drawPair(dice, ADDENDS, true);
export const drawFactors = (dice: Dice): Operands => drawPair(dice, FACTORS, true);
export const drawDivision = (dice: Dice): Operands => drawPair(dice, DIVISIONS, false);
export const drawComparands = (dice: Dice): Operands => drawPair(dice, COMPARANDS, true);

function drawPair(dice: Dice, relations: Weighted<Relation>, commutes: boolean): Operands {
  const [a, b] = dice.weighted(relations)(dice, readScaled(decimalText(drawScaled(dice))), drawScaled(dice));
  return commutes && dice.percent(50)
    ? { a: decimalText(b), b: decimalText(a) }
    : { a: decimalText(a), b: decimalText(b) };
}

/** A coefficient at which some representation ends. */
function drawTarget(dice: Dice): bigint {
  return dice.pick([
    2n ** 32n,
    2n ** 53n,
    2n ** 64n,
    DECIMAL_LIMIT,
    DECIMAL_LIMIT,
    DECIMAL_LIMIT,
    10n ** 28n,
    10n ** 14n,
  ]);
}

const unrelated: Relation = (_, a, b) => [a, b];
const sameScale: Relation = (_, a, b) => [a, { ...b, scale: a.scale }];
const zeros: Relation = (dice, a, b) => [dice.percent(40) ? { ...a, coefficient: 0n } : a, { ...b, coefficient: 0n }];

/** The same magnitude, or its neighbour, perhaps at another scale. */
const twins: Relation = (dice, a, b) => {
  const extra = dice.percent(40) ? 0 : dice.smallInt(0, 28 - a.scale);
  const coefficient = a.coefficient * bigPowerOfTen(extra);
  return [
    a,
    {
      negative: b.negative,
      coefficient: dice.percent(55) ? coefficient : near(dice, coefficient),
      scale: a.scale + extra,
    },
  ];
};

/** Two parts of a whole that lies on a boundary, or a minuend that far above the subtrahend. */
const sumOnBoundary: Relation = (dice, a, b) => {
  const target = drawTarget(dice);
  const part = dice.percent(75) ? (dice.percent(50) ? a.coefficient : dice.bits(96)) % target : a.coefficient;
  const rest = part < target ? target - part : part - target;
  const past = dice.percent(70) ? near(dice, rest) : rest + dice.bits(dice.smallInt(1, 50));
  return [
    { ...a, coefficient: part },
    { negative: dice.percent(60) ? a.negative : b.negative, coefficient: past, scale: a.scale },
  ];
};

/** A full coefficient, and an addend with more places whose extra digits are hard to round away. */
const sumNeedsRounding: Relation = (dice, a, b) => {
  const full = dice.percent(25) ? near(dice, DECIMAL_LIMIT - 2n) : BigInt(dice.int(1, 7) + drawDigits(dice, 28));
  const scale = Math.min(a.scale, 27);
  const dropped = drawDropped(dice, 28 - scale) || "5";
  const coefficient = BigInt(drawDigits(dice, dice.smallInt(0, 6)) + dropped);
  return [
    { negative: a.negative, coefficient: full, scale },
    { negative: b.negative, coefficient, scale: scale + dropped.length },
  ];
};

const productOnBoundary: Relation = (dice, a, b) => {
  const target = drawTarget(dice) * bigPowerOfTen(dice.percent(65) ? 0 : dice.int(0, 28));
  const factor = dice.percent(60) ? dice.bits(dice.int(1, 48)) + 1n : a.coefficient || 1n;
  const scale = dice.percent(60) ? dice.smallInt(0, 14) : a.scale;
  return [
    { ...a, coefficient: factor, scale },
    { ...b, coefficient: near(dice, target / factor), scale: dice.percent(60) ? dice.smallInt(0, 14) : b.scale },
  ];
};

/** An odd number times 5 or 50, with that much too many places or digits. */
const productOnTie: Relation = (dice, a, b) => {
  const zeroCount = dice.smallInt(0, 12);
  const scale = dice.percent(60) ? 29 + zeroCount - a.scale : b.scale;
  return [
    { ...a, coefficient: a.coefficient | 1n },
    {
      negative: b.negative,
      coefficient: near(dice, BigInt(10 * dice.smallInt(0, 9) + 5) * bigPowerOfTen(zeroCount)),
      scale,
    },
  ];
};

const smallOperand: Relation = (dice, a, b) => [
  a,
  {
    ...b,
    coefficient: dice.pick([1n, 2n, 3n, 4n, 5n, 7n, 8n, 10n, 12n, 16n, 20n, 100n, 1000n]),
    scale: dice.smallInt(0, 6),
  },
];

/** A multiple of the divisor, or its neighbour. */
const multiple: Relation = (dice, a, b) => {
  const divisor = BigInt(drawDigits(dice, dice.smallInt(1, 22)));
  const dividend = divisor * BigInt(drawDigits(dice, dice.smallInt(1, 12)));
  return [
    { ...a, coefficient: dice.percent(70) ? dividend : near(dice, dividend) },
    { ...b, coefficient: divisor },
  ];
};

/** Quotients that end, though perhaps only past the 28th place, and then on a tie. */
const terminating: Relation = (dice, a, b) => [
  a,
  { ...b, coefficient: dice.pick([2n, 2n, 5n]) ** BigInt(dice.smallInt(1, 40)) * bigPowerOfTen(dice.smallInt(0, 3)) },
];

const quotientOnBoundary: Relation = (dice, a, b) => {
  const divisor = BigInt(drawDigits(dice, dice.int(1, 28)));
  const scale = `${divisor}`.length;
  return [
    {
      ...a,
      coefficient: near(dice, (drawTarget(dice) * divisor) / bigPowerOfTen(scale)),
      scale: dice.percent(50) ? 0 : drawScale(dice),
    },
    { ...b, coefficient: divisor, scale },
  ];
};

/** A quotient that ends on a tie just where it outgrows 96 bits. */
const tieOnBoundary: Relation = (dice, a, b) => {
  const bits = dice.int(1, 9);
  const unit = 5n ** BigInt(bits);
  const dividend = DECIMAL_LIMIT / unit + BigInt(dice.smallInt(0, 12));
  return [
    { ...a, coefficient: dividend, scale: dice.smallInt(0, 28) },
    { ...b, coefficient: 2n ** BigInt(bits) * bigPowerOfTen(dice.int(0, 26)), scale: dice.smallInt(0, 28) },
  ];
};

/** Quotients whose 32-bit words are all ones or all zeros, where long division has to correct its guess. */
const quotientOfWords: Relation = (dice, a, b) => {
  const divisor = dice.bits(dice.int(33, 96)) + 1n;
  const scale = dice.int(1, 28);
  const product = (dice.bits(dice.smallInt(0, 32)) + 1n) * divisor * 2n ** dice.pick([32n, 64n, 96n]);
  return [
    { ...a, coefficient: near(dice, product / bigPowerOfTen(scale)), scale: 0 },
    { ...b, coefficient: divisor, scale },
  ];
};

/** Quotients with the longest possible run of nines or zeros after some place, where a guess in doubles is off by one. */
const quotientWithRun: Relation = (dice, a, b) => {
  const divisor = BigInt(drawDigits(dice, dice.percent(70) ? dice.int(9, 13) : dice.int(1, 27)) + dice.pick("1379"));
  // Each step divides by ten modulo the divisor, so after that many places the remainder is the one chosen here.
  let dividend = dice.pick([1n, divisor - 1n]);
  for (let places = dice.int(1, 28); places > 0; places--) {
    while (dividend % 10n !== 0n) dividend += divisor;
    dividend /= 10n;
  }
  return [
    { ...a, coefficient: dividend },
    { ...b, coefficient: divisor },
  ];
};

// biome-ignore format: a table
const ADDENDS: Weighted<Relation> = [[30, unrelated], [12, sameScale], [6, zeros], [17, twins], [22, sumOnBoundary], [20, sumNeedsRounding]];
// biome-ignore format: a table
const FACTORS: Weighted<Relation> = [[40, unrelated], [6, zeros], [20, productOnBoundary], [20, productOnTie], [14, smallOperand]];
// biome-ignore format: a table
const DIVISIONS: Weighted<Relation> = [[32, unrelated], [3, zeros], [8, twins], [18, multiple], [14, terminating], [10, quotientOnBoundary], [3, tieOnBoundary], [6, quotientOfWords], [8, quotientWithRun], [15, smallOperand]];
// biome-ignore format: a table
const COMPARANDS: Weighted<Relation> = [[20, unrelated], [10, sameScale], [10, zeros], [60, twins]];
