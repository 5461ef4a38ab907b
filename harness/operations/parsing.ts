import { NUMBER_TYPES } from "../../src/convert/number-types.ts";
import * as library from "../../src/index.ts";
import { drawExtendedNumberType } from "../generators/extended.ts";
import { drawParse } from "../generators/parse-texts.ts";
import type { Operation } from "./operation.ts";
import { csharpName, dotnetName, literal } from "./spelling.ts";

const PARSE_FUNCTIONS: Readonly<Record<string, (text: string, options: library.ParseOptions) => unknown>> = {
  decimal: library.Decimal.parse,
  double: library.parseDouble,
  single: library.parseSingle,
  sbyte: library.parseSByte,
  byte: library.parseByte,
  int16: library.parseInt16,
  uint16: library.parseUInt16,
  int32: library.parseInt32,
  uint32: library.parseUInt32,
  int64: library.parseInt64,
  uint64: library.parseUInt64,
  biginteger: library.parseBigInteger,
  half: library.parseHalf,
  int128: library.parseInt128,
  uint128: library.parseUInt128,
};

export const PARSING: readonly Operation[] = [
  {
    op: "parse",
    types: NUMBER_TYPES,
    fields: ["type", "text", "styles?", "culture?", "numberFormat?"],
    result: ({ type = "double" }) => type,
    draws: { parse: [1, drawParse], extended: [20, (dice) => drawParse(dice, drawExtendedNumberType(dice))] },
    call: ({ type = "double", text = "", styles }, { culture, profile }) =>
      PARSE_FUNCTIONS[type]?.(text, { culture, profile, styles }),
    csharp({ type, text, styles }) {
      // Only .NET 11 has the name HexFloat.
      const flags = styles
        ?.replace("HexFloat", "Float, AllowHexSpecifier")
        .split(",")
        .map((name) => `NumberStyles.${name.trim()}`);
      return `${csharpName(type)}.Parse(${literal(text)}, ${flags ? `${flags.join(" | ")}, ` : ""}culture)`;
    },
    typescript({ type, text, styles }, options) {
      const last = styles === undefined ? options() : options(`styles: ${literal(styles)}`);
      return `${type === "decimal" ? "Decimal.parse" : `parse${dotnetName(type)}`}(${literal(text)}${last})`;
    },
  },
];
