import { quote } from "../arguments.ts";
import { FormatException } from "../errors.ts";
import { memoize } from "../memoize.ts";
import type { ValueClassName } from "../value-class.ts";

export interface DateField {
  /** The letter or separator, such as `M` for `MMMM`; empty for a literal. */
  readonly symbol: string;
  readonly count: number;
  readonly literal: string;
  /** Whether the literal is in quotes or after a backslash, as a TimeSpan's must be. */
  readonly isProtected: boolean;
  /** Whether a month's name stands beside a day of the month, where many languages inflect it. */
  readonly genitive: boolean;
  /** Whether it is a `z` that no part of the date comes before. After a `%`, a letter is a format of its own. */
  readonly isBeforeDate: boolean;
}

/** The symbol of a last field that stands for what cannot be read. .NET fails only on reaching it, if nothing before does. */
export const MALFORMED = "malformed";

const TOKEN = /([dfFghHmMstyz])\1*|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\\.|%[^%'"\\]|[^%'"\\]/sy;
const SYMBOLS = "dfFghHmMstyzK:/";
const MAX_FRACTION_DIGITS = 7;

export const compileDateFormat: (format: string) => readonly DateField[] = /* @__PURE__ */ memoize((format) => {
  const fields: DateField[] = [];
  const isGenitiveAt = format.includes("MMM") ? genitiveFinder(format) : () => false;
  let hasDate = false;
  for (let offset = 0; offset < format.length; offset = TOKEN.lastIndex) {
    TOKEN.lastIndex = offset;
    const [token] = TOKEN.exec(format) ?? [];
    if (token === undefined || (/^f/i.test(token) && token.length > MAX_FRACTION_DIGITS))
      return [
        ...fields,
        { symbol: MALFORMED, count: 0, literal: "", isProtected: false, genitive: false, isBeforeDate: false },
      ];
    // `%` only keeps a single letter from being a standard format.
    const run = token.startsWith("%") ? token.slice(1) : token;
    const symbol = SYMBOLS.includes(run.charAt(0)) ? run.charAt(0) : "";
    fields.push({
      symbol,
      count: run.length,
      literal: symbol ? "" : unquote(run),
      isProtected: !symbol && run.length > 1,
      genitive: symbol === "M" && isGenitiveAt(offset),
      isBeforeDate: symbol === "z" && (!hasDate || run !== token),
    });
    hasDate ||= /^[dMy]/.test(token);
  }
  return fields;
});

export function badDateFormat(format: string, className: ValueClassName = "DateTime"): FormatException {
  return new FormatException(`The format ${quote(format)} is not valid for a ${className}.`);
}

/** .NET looks at the nearest run of `d` on either side, even inside quotes. Offsets must be asked for in order. */
function genitiveFinder(format: string): (offset: number) => boolean {
  const runs = [...format.matchAll(/d+/g)];
  const isDayOfMonth = (run: RegExpExecArray | undefined) => run !== undefined && run[0].length <= 2;
  let next = 0;
  return (offset) => {
    while ((runs[next]?.index ?? Infinity) < offset) next++;
    return isDayOfMonth(runs[next - 1]) || isDayOfMonth(runs[next]);
  };
}

function unquote(token: string): string {
  if (token.length === 1) return token;
  return (/^['"]/.test(token) ? token.slice(1, -1) : token).replace(/\\(.)/gs, "$1");
}
