import { memoize } from "../memoize.ts";
import type { FormatProfile } from "./profile.ts";

/** A format such as `Total: {0,10:N2}.` */
export interface CompositeFormat {
  readonly items: readonly FormatItem[];
  /** The text after the last item. */
  readonly tail: string;
  /** The offset of a mistake, or -1. .NET formats the items before it first, so their exceptions win. */
  readonly malformedAt: number;
}

interface FormatItem {
  /** The text between the previous item and this one. */
  readonly before: string;
  readonly index: number;
  /** Negative to align left. */
  readonly width: number;
  readonly format: string;
}

// Spaces may follow the index and surround the width, but not precede the index. Both stop at seven digits.
const TOKEN = /[^{}]+|\{\{|\}\}|\{0*(\d{1,7}) *(?:, *(-?0*\d{1,7}) *)?(?::([^{}]*))?\}/y;

// Here braces are escaped inside an item's format too, so only an odd one ends it.
const TOKEN_WITH_ESCAPES =
  /[^{}]+|\{\{|\}\}|\{0*(\d{1,7}) *(?:, *(-?0*\d{1,7}) *)?(?::((?:[^{}]|\{\{|\}\})*)(?!\}\}))?\}/y;

const compilePlain = /* @__PURE__ */ memoize((format) => compile(format, TOKEN));
const compileWithEscapes = /* @__PURE__ */ memoize((format) => compile(format, TOKEN_WITH_ESCAPES));

export function compileComposite(format: string, profile: FormatProfile): CompositeFormat {
  return profile.firstBraceEndsItem ? compilePlain(format) : compileWithEscapes(format);
}

function compile(format: string, tokens: RegExp): CompositeFormat {
  const items: FormatItem[] = [];
  let before = "";
  for (let offset = 0; offset < format.length; offset = tokens.lastIndex) {
    tokens.lastIndex = offset;
    const [token, index, width = "0", itemFormat = ""] = tokens.exec(format) ?? [];
    if (token === undefined) return { items, tail: before, malformedAt: offset };
    if (index === undefined) {
      before += unescaped(token);
    } else {
      items.push({ before, index: Number(index), width: Number(width), format: unescaped(itemFormat) });
      before = "";
    }
  }
  return { items, tail: before, malformedAt: -1 };
}

function unescaped(text: string): string {
  return text.replaceAll("{{", "{").replaceAll("}}", "}");
}
