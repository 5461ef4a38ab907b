import * as library from "../../src/index.ts";
import { type Case, TIME_TYPES, type TimeType } from "../cases/case.ts";
import { drawExactParse, drawExactParseOfAny, drawTimeParse } from "../generators/time-texts.ts";
import type { Operation } from "./operation.ts";
import { dotnetName, literal } from "./spelling.ts";

const PARSERS = {
  datetime: [library.parseDateTime, library.parseDateTimeExact],
  datetimeoffset: [library.parseDateTimeOffset, library.parseDateTimeOffsetExact],
  dateonly: [library.parseDateOnly, library.parseDateOnlyExact],
  timeonly: [library.parseTimeOnly, library.parseTimeOnlyExact],
  timespan: [library.parseTimeSpan, library.parseTimeSpanExact],
} as const;

const shared: Omit<Operation, "op" | "fields" | "draws"> = {
  types: TIME_TYPES,
  result: ({ type = "datetime" }) => type,
  call({ type, text = "", format, formats = format, styles }, options) {
    const [parse, parseExact] = PARSERS[type as TimeType];
    return formats === undefined
      ? parse(text, { ...options, styles })
      : parseExact(text, formats, { ...options, styles });
  },
  csharp(testCase) {
    const { op, type, text, styles } = testCase;
    const flags = styles
      ?.split(",")
      .map((name) => `${type === "timespan" ? "TimeSpan" : "DateTime"}Styles.${name.trim()}`);
    const needsStyles = op === "parseExactAny" && type !== "timespan";
    const last = flags?.join(" | ") ?? (needsStyles ? "DateTimeStyles.None" : undefined);
    const args = [literal(text), spellFormats(testCase, (list) => `new string[] { ${list} }`), "culture", last];
    return `${dotnetName(type)}.${op === "parse" ? "Parse" : "ParseExact"}(${args.filter(Boolean).join(", ")})`;
  },
  typescript(testCase, options) {
    const { op, type, text, styles } = testCase;
    const args = [literal(text), spellFormats(testCase, (list) => `[${list}]`)].filter(Boolean).join(", ");
    return `parse${dotnetName(type)}${op === "parse" ? "" : "Exact"}(${args}${styles === undefined ? options() : options(`styles: ${literal(styles)}`)})`;
  },
};

export const TIME_PARSING: readonly Operation[] = [
  {
    ...shared,
    op: "parse",
    fields: ["type", "text", "styles?", "culture?", "timeZone?"],
    draws: { timeparse: [55, drawTimeParse] },
  },
  {
    ...shared,
    op: "parseExact",
    fields: ["type", "text", "format", "styles?", "culture?", "timeZone?"],
    draws: { timeparse: [41, drawExactParse] },
  },
  {
    ...shared,
    op: "parseExactAny",
    fields: ["type", "text", "formats", "styles?", "culture?", "timeZone?"],
    draws: { timeparse: [4, drawExactParseOfAny] },
  },
];

function spellFormats({ format, formats }: Case, asArray: (list: string) => string): string | undefined {
  return formats ? asArray(formats.map(literal).join(", ")) : format === undefined ? undefined : literal(format);
}
