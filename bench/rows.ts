import * as fable from "@fable-org/fable-library-js/String.js";
import * as kendo from "@progress/kendo-intl";
import Big from "big.js";
import BigNumber from "bignumber.js";
import { Decimal as DecimalJs } from "decimal.js";
import * as parity from "dotnet-parity";
import JsDecimal from "jsdecimal";
import sffjsModule from "sffjs";
import { MONEY, WIDE } from "./inputs.ts";

/** Does the work for input `index`. */
export type Work = (index: number) => unknown;

export interface Row {
  readonly name: string;
  readonly isFormatting: boolean;
  readonly library: Work;
  readonly peers: Readonly<Record<string, Work>>;
}

// Constants, so that no call pays for a lookup in a module.
const { Decimal, formatDouble, stringFormat } = parity;
const [fableFormat, kendoFormat, sffjs] = [fable.format, kendo.formatNumber, sffjsModule];
const texts = MONEY;
const doubles = texts.map(Number);
const COMPOSITE = "{0,14:N2} | {1:F1}";

// Each peer works to about decimal's precision.
const Big28 = Object.assign(Big(), { DP: 28 });
const BigNumber28 = BigNumber.clone({ DECIMAL_PLACES: 28 });
const Decimal29 = DecimalJs.clone({ precision: 29 });
const JsDecimal28 = JsDecimal;
const at = <Item>(items: readonly Item[], index: number) => items[index] as Item;

function valuesOf(inputs: string[]) {
  return {
    library: inputs.map((text) => Decimal.parse(text)),
    big: inputs.map((text) => new Big28(text)),
    bignumber: inputs.map((text) => new BigNumber28(text)),
    decimalJs: inputs.map((text) => new Decimal29(text)),
    jsdecimal: inputs.map((text) => new JsDecimal28(text)),
  };
}

function doubleRow(format: string, kendoHasIt = true): Row {
  const [item, lowerCase] = [`{0:${format}}`, format.toLowerCase()];
  return {
    name: `double ${format}`,
    isFormatting: true,
    library: (i) => formatDouble(at(doubles, i), format),
    peers: {
      sffjs: (i) => sffjs(item, at(doubles, i)),
      "fable-library": (i) => fableFormat(item, at(doubles, i)),
      ...(kendoHasIt && { "kendo-intl": (i: number) => kendoFormat(at(doubles, i), lowerCase) }),
    },
  };
}

function arithmeticRows(size: string, inputs: string[]): Row[] {
  const { library, big, bignumber, decimalJs, jsdecimal } = valuesOf(inputs);
  const row = (name: string, ours: Work, ...[a, b, c, d]: [Work, Work, Work, Work]): Row => ({
    name: `${size} ${name}`,
    isFormatting: false,
    library: ours,
    peers: { "big.js": a, "bignumber.js": b, "decimal.js": c, jsdecimal: d },
  });
  return [
    row(
      "add",
      (i) => at(library, i).add(at(library, i ^ 1)),
      (i) => at(big, i).plus(at(big, i ^ 1)),
      (i) => at(bignumber, i).plus(at(bignumber, i ^ 1)),
      (i) => at(decimalJs, i).plus(at(decimalJs, i ^ 1)),
      (i) => at(jsdecimal, i).add(at(jsdecimal, i ^ 1)),
    ),
    row(
      "multiply",
      (i) => at(library, i).multiply(at(library, i ^ 1)),
      (i) => at(big, i).times(at(big, i ^ 1)),
      (i) => at(bignumber, i).times(at(bignumber, i ^ 1)),
      (i) => at(decimalJs, i).times(at(decimalJs, i ^ 1)),
      (i) => at(jsdecimal, i).mul(at(jsdecimal, i ^ 1)),
    ),
    row(
      "divide",
      (i) => at(library, i).divide(at(library, i ^ 1)),
      (i) => at(big, i).div(at(big, i ^ 1)),
      (i) => at(bignumber, i).div(at(bignumber, i ^ 1)),
      (i) => at(decimalJs, i).div(at(decimalJs, i ^ 1)),
      (i) => at(jsdecimal, i).div(at(jsdecimal, i ^ 1)),
    ),
  ];
}

const money = valuesOf(texts);

export const ROWS: readonly Row[] = [
  doubleRow("F2", false),
  doubleRow("N2"),
  doubleRow("#,##0.00"),
  doubleRow("G", false),
  doubleRow("E6"),
  {
    name: "composite",
    isFormatting: true,
    library: (i) => stringFormat(COMPOSITE, [at(doubles, i), at(doubles, i ^ 1)]),
    peers: {
      sffjs: (i) => sffjs(COMPOSITE, at(doubles, i), at(doubles, i ^ 1)),
      "fable-library": (i) => fableFormat(COMPOSITE, at(doubles, i), at(doubles, i ^ 1)),
    },
  },
  {
    name: "decimal N2",
    isFormatting: true,
    library: (i) => at(money.library, i).toString("N2"),
    peers: { "bignumber.js": (i) => at(money.bignumber, i).toFormat(2) },
  },
  {
    name: "decimal parse",
    isFormatting: false,
    library: (i) => Decimal.parse(at(texts, i)),
    peers: {
      "big.js": (i) => new Big28(at(texts, i)),
      "bignumber.js": (i) => new BigNumber28(at(texts, i)),
      "decimal.js": (i) => new Decimal29(at(texts, i)),
    },
  },
  {
    name: "decimal toString",
    isFormatting: false,
    library: (i) => at(money.library, i).toString(),
    peers: {
      "big.js": (i) => at(money.big, i).toString(),
      "bignumber.js": (i) => at(money.bignumber, i).toString(),
      "decimal.js": (i) => at(money.decimalJs, i).toString(),
    },
  },
  ...arithmeticRows("decimal", texts),
  ...arithmeticRows("wide", WIDE),
];
