import { quote } from "../arguments.ts";
import { FormatException } from "../errors.ts";
import { memoize } from "../memoize.ts";

/** A format such as `Total: {0,10:N2}.` */
export interface CompositeFormat {
  readonly items: readonly FormatItem[];
  /** The text after the last item. */
  readonly tail: string;
}

export interface FormatItem {
  /** The text between the previous item and this one. */
  readonly before: string;
  readonly index: number;
  /** Negative to align left. */
  readonly width: number;
  readonly format: string;
}

// Spaces may follow the index and surround the width, but not precede the index. Both stop at seven digits.
const TOKEN = /[^{}]+|\{\{|\}\}|\{0*(\d{1,7}) *(?:, *(-?0*\d{1,7}) *)?(?::([^{}]*))?\}/y;

export const compileComposite: (format: string) => CompositeFormat = /* @__PURE__ */ memoize((format) => {
  const items: FormatItem[] = [];
  let before = "";
  for (let offset = 0; offset < format.length; offset = TOKEN.lastIndex) {
    TOKEN.lastIndex = offset;
    const [token, index, width = "0", itemFormat = ""] = TOKEN.exec(format) ?? [];
    if (token === undefined) {
      throw new FormatException(
        `The format ${quote(format)} has a stray brace or a malformed item at offset ${offset}.`,
      );
    }
    if (index === undefined) {
      before += token === "{{" || token === "}}" ? token.charAt(0) : token;
    } else {
      items.push({ before, index: Number(index), width: Number(width), format: itemFormat });
      before = "";
    }
  }
  return { items, tail: before };
});
