// As much of the packages without types as the adapters and benchmarks use.

declare module "sffjs" {
  export default function sffjs(format: string, ...args: unknown[]): string;
}

declare module "jsdecimal" {
  export default class JsDecimal {
    constructor(text: string);
    static readonly MidpointRounding: { readonly ToEven: number; readonly AwayFromZero: number };
    static readonly OverflowError: new () => object;
    static readonly ZeroDivisionError: new () => object;
    static Abs(value: JsDecimal): JsDecimal;
    static Floor(value: JsDecimal): JsDecimal;
    static Ceil(value: JsDecimal): JsDecimal;
    static Truncate(value: JsDecimal): JsDecimal;
    static Round(value: JsDecimal, digits: number, mode: number): JsDecimal;
    add(other: JsDecimal): JsDecimal;
    sub(other: JsDecimal): JsDecimal;
    mul(other: JsDecimal): JsDecimal;
    div(other: JsDecimal): JsDecimal;
    mod(other: JsDecimal): JsDecimal;
    neg(): JsDecimal;
    compare(other: JsDecimal): number;
    toString(): string;
  }
}

declare module "big.js" {
  interface Big {
    plus(other: Big): Big;
    times(other: Big): Big;
    div(other: Big): Big;
    toString(): string;
  }
  export default function makeBig(): new (text: string) => Big;
}
