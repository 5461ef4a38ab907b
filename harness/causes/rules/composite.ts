import type { Argument, Case } from "../../cases/case.ts";
import { withItems } from "../model.ts";
import { asking, type Experiment, insteadOf, type Rule, replacing, type Trial } from "../rule.ts";

const ITEM = /\{\d+ *(?:, *-?\d+ *)?(?::[^{}]*)?\}/;
const TOKEN = new RegExp(String.raw`\{\{|\}\}|${ITEM.source}|[{}]`, "g");
const ALIGNMENT = /(\{\d+ *), *(-?)(\d+) */g;

const composite = (format: string, ...args: Argument[]): Case => ({ op: "composite", format, args });
const int32 = (value: string): Argument => ({ type: "int32", value });
const has =
  (pattern: RegExp) =>
  ({ op, format = "" }: Case) =>
    op === "composite" && format.search(pattern) >= 0;
const doubled = (text: string) => text.replace(/[{}]/g, "$&$&");

export const COMPOSITE_RULES: readonly Rule[] = [
  {
    id: "composite-spaces",
    name: "Spaces and zeros in an item",
    words:
      "In a composite format, spaces may follow an item's index and surround its alignment, but not precede the index. Both numbers may have leading zeros. Spaces after the colon belong to the item's format.",
    examples: [composite("{00 , 3 :D2}", int32("7")), composite("{ 0}", int32("7"))],
    concerns: has(/\{[\d,-]* |\{0\d/),
    experiments: [
      withTokens("An item with spaces in it is printed as text", (token) =>
        /^\{[\d,-]+ /.test(token) ? doubled(token) : token,
      ),
      asking("A space may precede an item's index", replacing("format", /\{ +(?=\d)/g, "{")),
    ],
    features: [
      { name: "A space in an item", without: replacing("format", /(?<=\{\d[\d ,-]*) /g, "") },
      { name: "An index with a leading zero", without: replacing("format", /(?<=\{)0+(?=\d)/g, "") },
    ],
  },
  {
    id: "composite-alignment",
    name: "Alignment",
    words:
      "`{0,8}` pads the formatted item with spaces on the left to 8 UTF-16 units, and `{0,-8}` on the right. A longer item is never cut. It applies to every argument, null too.",
    examples: [composite("[{0,4}|{0,-4}]", int32("7"))],
    concerns: has(ALIGNMENT),
    experiments: [
      asking("Alignment is ignored", replacing("format", ALIGNMENT, "$1")),
      asking(
        "Alignment pads on the wrong side",
        replacing("format", ALIGNMENT, (_, index, sign, width) => `${index},${sign ? "" : "-"}${width}`),
      ),
      asking("A negative alignment pads on the left too", replacing("format", ALIGNMENT, "$1,$3")),
      asking("A positive alignment pads on the right too", replacing("format", ALIGNMENT, "$1,-$3")),
      asking("A negative alignment is ignored", replacing("format", /(\{\d+ *), *-\d+ */g, "$1")),
      withPieces("Alignment cuts an item that is too long", (text, width) =>
        text.slice(0, Math.abs(width) || undefined),
      ),
      withPieces("Alignment pads with zeros", (text, width) =>
        width < 0 ? text.padEnd(-width, "0") : text.padStart(width, "0"),
      ),
      withPieces("Alignment counts code points, not UTF-16 units", (text, width) => {
        const padding = " ".repeat(Math.max(Math.abs(width) - [...text].length, 0));
        return width < 0 ? text + padding : padding + text;
      }),
    ],
    features: [{ name: "Alignment", without: replacing("format", ALIGNMENT, "$1") }],
  },
  {
    id: "composite-escapes",
    name: "Doubled braces",
    words:
      "Outside an item, `{{` prints `{` and `}}` prints `}`. Inside one, the first `}` ends it, and a `{` is a FormatException.",
    examples: [composite("{{{0:D}}}", int32("7"))],
    concerns: has(/\{\{|\}\}/),
    experiments: [/^(\{\{|\}\})$/, /^\{\{$/, /^\}\}$/].map((braces) =>
      withTokens("Doubled braces are printed doubled", (token) => (braces.test(token) ? token + token : token)),
    ),
    features: [
      {
        name: "Doubled braces",
        without: replacing("format", TOKEN, (token) => (/^(\{\{|\}\})$/.test(token) ? "x" : token)),
      },
    ],
  },
  argumentRule(
    { type: "null" },
    "nothing",
    ["null", "undefined", "None", "nil"].map((word) =>
      withArguments(`A null argument prints "${word}"`, "null", () => word),
    ),
  ),
  argumentRule({ type: "boolean", value: "true" }, "`True` or `False`", [
    withArguments("A boolean is printed in lower case", "boolean", (value) => value),
  ]),
  argumentRule({ type: "string", value: "7" }, "itself", []),
  {
    id: "composite-items",
    name: "Items of a composite format",
    words:
      "An item is `{index}`, `{index,alignment}` or either with `:format` before the brace. It prints that argument with that format and the culture. An index without an argument, a lone brace, or any other item is a FormatException. Arguments may be used twice or not at all.",
    examples: [composite("{1}-{0:D3}", int32("7"), int32("8")), composite("{1}", int32("7")), composite("}")],
    isBasic: true,
    concerns: ({ op }) => op === "composite",
    experiments: [
      withTokens("A lone brace or a malformed item is printed as text", (token) =>
        token.length === 1 ? token + token : token,
      ),
      withTokens("A lone brace is dropped", (token) => (token.length === 1 ? "" : token)),
      ...["", "undefined", undefined].map((text) =>
        insteadOf("FormatException", "An index without an argument is no error", (trial, ask) =>
          ask({
            ...trial,
            ...replacing("format", TOKEN, (token) =>
              Number.parseInt(token.slice(1), 10) >= (trial.args?.length ?? 0) ? (text ?? doubled(token)) : token,
            )(trial),
          }),
        ),
      ),
      asking("An item's format is ignored", (trial) => withItems(trial, () => ({ format: undefined }))),
      asking("A composite format ignores the culture", { culture: undefined, numberFormat: undefined }),
    ],
    features: [{ name: "A format in an item", without: replacing("format", /(?<=\{[\d ,-]+):[^{}]*/g, "") }],
  },
];

function withTokens(title: string, change: (token: string) => string): Experiment {
  return asking(title, replacing("format", TOKEN, change));
}

function withArguments(title: string, kind: Argument["type"], textOf: (value: string) => string): Experiment {
  return asking(title, ({ args = [] }) => ({
    args: args.map(({ type, value = "" }) =>
      type === kind ? { type: "string", value: textOf(value) } : { type, value },
    ),
  }));
}

/** Each item's text is changed before it is aligned. */
function withPieces(title: string, change: (text: string, width: number) => string): Experiment {
  return {
    title,
    run(trial, ask) {
      const items = (trial.format?.match(TOKEN) ?? []).filter((token) => ITEM.test(token));
      const textOf = (item: string): Trial => ({ ...trial, format: item.replace(ALIGNMENT, "$1") });
      const changed = withItems(trial, (index) => {
        const item = items[index] ?? "";
        const outcome = ask(textOf(item));
        return "ok" in outcome
          ? { type: "string", value: change(outcome.ok, Number(/^\{\d+ *, *(-?\d+)/.exec(item)?.[1] ?? 0)) }
          : undefined;
      });
      return changed && ask({ ...trial, ...changed });
    },
  };
}

function argumentRule(example: Argument, printed: string, experiments: readonly Experiment[]): Rule {
  const isOfKind = ({ type }: Argument) => type === example.type;
  const name = `A ${example.type} argument`;
  return {
    id: `composite-${example.type}`,
    name,
    words: `${name} prints ${printed}, whatever the item's format, and is aligned like any other.`,
    examples: [composite("[{0,5:D2}]", example)],
    concerns: ({ args = [] }) => args.some(isOfKind),
    experiments,
    features: [
      {
        name,
        without: ({ args = [] }) =>
          args.some(isOfKind) && { args: args.map((each) => (isOfKind(each) ? int32("1") : each)) },
      },
    ],
  };
}
