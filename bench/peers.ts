import { format as fableFormat } from "@fable-org/fable-library-js/String.js";
import { formatNumber as kendoFormat } from "@progress/kendo-intl";
import Big from "big.js";
import BigNumber from "bignumber.js";
import { Decimal as DecimalJs } from "decimal.js";
import JsDecimal from "jsdecimal";
import sffjs from "sffjs";
import { decimals, doubles, type Input, wideDecimals } from "./inputs.ts";
import type { Work } from "./row.ts";

type Peers = Readonly<Record<string, Work>>;

// Each peer works to about decimal's precision.
const Big28 = Object.assign(Big(), { DP: 28 });
const BigNumber28 = BigNumber.clone({ DECIMAL_PLACES: 28 });
const Decimal29 = DecimalJs.clone({ precision: 29 });
const COMPOSITE = "{0,14:N2} | {1:F1}";

function work<Value>(values: readonly Value[], call: (x: Value, y: Value) => unknown): Work {
  return { values, call };
}

/** Fable takes `G` and `E6` too, but prints something else for them. */
function doublePeers(format: string, others: ("fable" | "kendo")[]): Peers {
  const [item, lowerCase] = [`{0:${format}}`, format.toLowerCase()];
  return {
    sffjs: work(doubles.many().values, (x) => sffjs(item, x)),
    ...(others.includes("fable") && { "fable-library": work(doubles.many().values, (x) => fableFormat(item, x)) }),
    ...(others.includes("kendo") && { "kendo-intl": work(doubles.many().values, (x) => kendoFormat(x, lowerCase)) }),
  };
}

function valuesOf({ texts }: Input<unknown>) {
  return {
    big: texts.map((text) => new Big28(text)),
    bignumber: texts.map((text) => new BigNumber28(text)),
    decimalJs: texts.map((text) => new Decimal29(text)),
    jsdecimal: texts.map((text) => new JsDecimal(text)),
  };
}

function arithmeticPeers(name: string, input: Input<unknown>): Record<string, Peers> {
  const { big, bignumber, decimalJs, jsdecimal } = valuesOf(input);
  return {
    [`${name} add`]: {
      "big.js": work(big, (x, y) => x.plus(y)),
      "bignumber.js": work(bignumber, (x, y) => x.plus(y)),
      "decimal.js": work(decimalJs, (x, y) => x.plus(y)),
      jsdecimal: work(jsdecimal, (x, y) => x.add(y)),
    },
    [`${name} multiply`]: {
      "big.js": work(big, (x, y) => x.times(y)),
      "bignumber.js": work(bignumber, (x, y) => x.times(y)),
      "decimal.js": work(decimalJs, (x, y) => x.times(y)),
      jsdecimal: work(jsdecimal, (x, y) => x.mul(y)),
    },
    [`${name} divide`]: {
      "big.js": work(big, (x, y) => x.div(y)),
      "bignumber.js": work(bignumber, (x, y) => x.div(y)),
      "decimal.js": work(decimalJs, (x, y) => x.div(y)),
      jsdecimal: work(jsdecimal, (x, y) => x.div(y)),
    },
  };
}

const money = valuesOf(decimals.many());

/** By the name of a row, the npm packages that do the like. They need not give .NET's answer. */
export const PEERS: Readonly<Record<string, Peers>> = {
  "double F2": doublePeers("F2", ["fable"]),
  "double N2": doublePeers("N2", ["fable", "kendo"]),
  "double #,##0.00": doublePeers("#,##0.00", ["fable", "kendo"]),
  "double G": doublePeers("G", []),
  "double E6": doublePeers("E6", ["kendo"]),
  composite: {
    sffjs: work(doubles.values, (x, y) => sffjs(COMPOSITE, x, y)),
    "fable-library": work(doubles.values, (x, y) => fableFormat(COMPOSITE, x, y)),
  },
  "decimal N2": { "bignumber.js": work(money.bignumber, (x) => x.toFormat(2)) },
  "decimal parse": {
    "big.js": work(decimals.texts, (x) => new Big28(x)),
    "bignumber.js": work(decimals.texts, (x) => new BigNumber28(x)),
    "decimal.js": work(decimals.texts, (x) => new Decimal29(x)),
  },
  "decimal toString": {
    "big.js": work(money.big, (x) => x.toString()),
    "bignumber.js": work(money.bignumber, (x) => x.toString()),
    "decimal.js": work(money.decimalJs, (x) => x.toString()),
  },
  ...arithmeticPeers("decimal", decimals),
  ...arithmeticPeers("wide decimal", wideDecimals),
};
