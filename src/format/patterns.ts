import type { NumberFormat } from "../culture/culture.ts";

// Indexed by NumberFormatInfo's pattern properties. `n` is the number, `-` the minus sign and `$` the symbol.
const NUMBER_NEGATIVE = ["(n)", "-n", "- n", "n-", "n -"];
const CURRENCY_POSITIVE = ["$n", "n$", "$ n", "n $"];
// biome-ignore format: one row reads better than seventeen
const CURRENCY_NEGATIVE = ["($n)", "-$n", "$-n", "$n-", "(n$)", "-n$", "n-$", "n$-", "-n $", "-$ n", "n $-", "$ n-", "$ -n", "n- $", "($ n)", "(n $)", "$- n"];
const PERCENT_POSITIVE = ["n $", "n$", "$n", "$ n"];
const PERCENT_NEGATIVE = ["-n $", "-n$", "-$n", "$-n", "$n-", "n-$", "n$-", "-$ n", "n $-", "$ n-", "$ -n", "n- $"];

export function asNumber(amount: string, negative: boolean, info: NumberFormat): string {
  return negative ? fill(NUMBER_NEGATIVE[info.numberNegativePattern], amount, "", info) : amount;
}

export function asCurrency(amount: string, negative: boolean, info: NumberFormat): string {
  const pattern = negative
    ? CURRENCY_NEGATIVE[info.currencyNegativePattern]
    : CURRENCY_POSITIVE[info.currencyPositivePattern];
  return fill(pattern, amount, info.currencySymbol, info);
}

export function asPercent(amount: string, negative: boolean, info: NumberFormat): string {
  const pattern = negative
    ? PERCENT_NEGATIVE[info.percentNegativePattern]
    : PERCENT_POSITIVE[info.percentPositivePattern];
  return fill(pattern, amount, info.percentSymbol, info);
}

function fill(pattern: string | undefined, amount: string, symbol: string, info: NumberFormat): string {
  if (pattern === undefined) throw new RangeError("The culture has an unknown pattern. Make it with customizeCulture.");
  let text = "";
  for (let index = 0; index < pattern.length; index++) {
    const mark = pattern.charAt(index);
    text += mark === "n" ? amount : mark === "-" ? info.negativeSign : mark === "$" ? symbol : mark;
  }
  return text;
}
