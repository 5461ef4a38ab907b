import type { Case } from "../../cases/case.ts";
import { asking, editing, formatting, type Rule, replacing } from "../rule.ts";

const BOTH = "3 in flags byte {Read=1,Write=2}";

export const ENUM_RULES: readonly Rule[] = [
  {
    id: "enums",
    name: "Enums",
    words:
      "No format and `G` print the name of the value, `D` its number, and `X` its bits in two capital hex digits a byte; either letter case does, and nothing else. `F`, and `G` with `[Flags]`, take the greatest members that fit first, and list their names from the least up with `, ` between. A value that has no name, or has bits left over, prints its number.",
    examples: [formatting("enum", BOTH), formatting("enum", BOTH, "x"), formatting("enum", BOTH.replace("3", "7"))],
    isBasic: true,
    concerns: ({ op, type }: Case) => op === "format" && type === "enum",
    experiments: [
      asking("An enum is printed as its number", { format: "D" }),
      asking("An enum's [Flags] are ignored", replacing("value", /flags /, "")),
      asking("Every enum is printed as flags", ({ format = "" }) => /^g?$/i.test(format) && { format: "F" }),
      editing("An enum's flags are listed from the greatest down", (text) => text.split(", ").reverse().join(", ")),
      editing(
        "An enum's X is not padded",
        (text, { format }) => /x/i.test(format ?? "") && text.replace(/^0+(?=.)/, ""),
      ),
      editing("An enum's x is in lower case", (text, { format }) => format === "x" && text.toLowerCase()),
    ],
  },
  {
    id: "custom-formatter",
    name: "Custom formatters",
    words:
      "An `ICustomFormatter` is asked about every item, null arguments included, with the item's format or null. Where it answers null, the item is printed as usual. Either way the text is then aligned.",
    examples: [
      {
        op: "customComposite",
        type: "null",
        format: "{0,8:N2}|{1:N2}",
        args: [{ type: "null" }, { type: "int32", value: "1" }],
      },
    ],
    isBasic: true,
    concerns: ({ op }) => op === "customComposite",
    experiments: [
      asking("A custom formatter is not asked", { op: "composite", type: undefined }),
      editing("A custom formatter gets an empty format where there is none", (text) => text.replaceAll("<none>", "<>")),
    ],
  },
];
