import { memoize } from "../../memoize.ts";
import { trimEnd, trimStart } from "../../white-space.ts";
import { fieldsIn } from "./orders.ts";
import { DateTimeStyles } from "./styles.ts";

/** One thing that a format asks of the text. */
export interface Step {
  /** A field's letter or `GMT`; a separator, point or space; `'` or `\` for protected text; empty for other text; `?` for a mistake. */
  readonly symbol: string;
  /** As it is to be matched, or for a field as it is written. */
  readonly text: string;
}

export interface Steps {
  readonly steps: readonly Step[];
  /** Whether one is a day of the month. */
  readonly hasDay: boolean;
}

// Unlike formatting, this skips a `%` and reads on, so `%dd` is `dd`.
const TOKEN = /([dfFghHmMstyz])\1*|GMT|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\\.|%%|./gs;

const COMPILERS = /* @__PURE__ */ [0, 1, 2, 3].map((styles) => memoize((format) => compile(trimmed(format, styles))));

export function compileSteps(format: string, styles: number): Steps {
  return (COMPILERS[styles & 3] as (format: string) => Steps)(format);
}

/** White space that the text may have at an end is no part of the format there, even inside quotes. */
function trimmed(format: string, styles: number): string {
  let rest = format;
  if (styles & DateTimeStyles.AllowTrailingWhite) {
    rest = trimEnd(rest);
    if (/['"]$/.test(rest))
      rest = rest.slice(0, Math.max(trimEnd(rest.slice(0, -1)).length, Math.min(rest.length - 1, 1))) + rest.slice(-1);
  }
  if (styles & DateTimeStyles.AllowLeadingWhite) {
    const isQuoted = /^['"]/.test(rest);
    rest = isQuoted ? rest.charAt(0) + trimStart(rest.slice(1)) : trimStart(rest);
  }
  return rest;
}

function compile(format: string): Steps {
  const steps = Array.from(format.matchAll(TOKEN), ({ 0: token, index }): Step => {
    const first = token.charAt(0);
    if (token === "%") return { symbol: index === format.length - 1 ? "?" : "", text: "" };
    if (/^(['"\\]|%%)$/.test(token)) return { symbol: "?", text: token };
    if (first === "\\") return { symbol: first, text: token.slice(1) };
    if (first === "'" || first === '"') return { symbol: "'", text: token.slice(1, -1).replace(/\\(.)/gs, "$1") };
    if (token === "GMT") return { symbol: token, text: token };
    return {
      symbol: "dfFghHKmMstyzZ:/. ".includes(first) ? first : "",
      text: token,
    };
  });
  return { steps, hasDay: fieldsIn(format).includes("d") };
}
