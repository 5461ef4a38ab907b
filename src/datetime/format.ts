import type { DateTimeFormat } from "../culture/culture.ts";
import { INVARIANT_DATE_TIME_FORMAT } from "../culture/invariant.ts";
import { badDateFormat } from "./format-compile.ts";
import { layOutPattern } from "./layout.ts";
import { layOutInvariant, layOutIso, layOutRfc1123, layOutSortable } from "./layout-fixed.ts";
import { type Moment, makeMoment, type OffsetMoment, toUtc, utcOf } from "./moment.ts";
import { dateFormatOf, modernProfileOf, type TimeOptions, zoneOf } from "./options.ts";
import { allPatternsOf, INVARIANT_PATTERNS, patternOf, STANDARD_DATE_FORMATS } from "./patterns.ts";
import type { Stamp } from "./stamp.ts";

export function formatMoment(moment: Moment, format: string, options: TimeOptions | undefined): string {
  const info = dateFormatOf(options);
  if (format === "" && isTimeAlone(moment, info)) return formatMoment(moment, "s", options);
  if (format !== "U") return layOut(moment, format, info, options);
  return layOut(toUtc(moment, zoneOf(options)), format, info.gregorian ?? info, options);
}

export function formatOffsetMoment(moment: OffsetMoment, format: string, options: TimeOptions | undefined): string {
  modernProfileOf(options);
  const info = dateFormatOf(options);
  if (format === "U") throw badDateFormat(format, "DateTimeOffset");
  if (format === "r" || format === "R" || format === "u")
    return layOut(makeMoment(utcOf(moment), "Utc"), format, info, options);
  if (format !== "") return layOut(moment, format, info, options);
  if (info === INVARIANT_DATE_TIME_FORMAT) return layOutInvariant(moment, moment.offset);
  const text = isTimeAlone(moment, info) ? layOut(moment, "s", info, options) : layOut(moment, "G", info, options);
  return text + layOutPattern(moment, " zzz", info, options);
}

/** `GetDateTimeFormats` */
export function formatMomentEveryWay(moment: Moment, letter: string, options: TimeOptions | undefined): string[] {
  modernProfileOf(options);
  if (letter === "") return [...STANDARD_DATE_FORMATS].flatMap((each) => formatMomentEveryWay(moment, each, options));
  if (Object.hasOwn(INVARIANT_PATTERNS, letter)) return [formatMoment(moment, letter, options)];
  const shown = letter === "U" ? toUtc(moment, zoneOf(options)) : moment;
  return allPatternsOf(letter, dateFormatOf(options)).map((pattern) => formatMoment(shown, pattern, options));
}

/** With no format, .NET takes 0001-01-01 for a time alone, and spares it a calendar that begins later. */
function isTimeAlone({ dayNumber }: Stamp, info: DateTimeFormat): boolean {
  return dayNumber === 0 && info.calendarTable?.name === info.calendar;
}

function layOut(
  moment: Moment | OffsetMoment,
  format: string,
  info: DateTimeFormat,
  options: TimeOptions | undefined,
): string {
  if (format.length > 1) return layOutPattern(moment, format, info, options);
  if (format === "o" || format === "O") return layOutIso(moment, false);
  if (format === "r" || format === "R") return layOutRfc1123(moment);
  if (format === "s" || format === "u") return layOutSortable(moment, format === "u");
  if (info === INVARIANT_DATE_TIME_FORMAT && (format === "" || format === "G"))
    return layOutInvariant(moment, undefined);
  return layOutPattern(moment, patternOf(format, info), info, options);
}
