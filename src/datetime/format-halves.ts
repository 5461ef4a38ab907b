import { INVARIANT_DATE_TIME_FORMAT } from "../culture/invariant.ts";
import { memoize } from "../memoize.ts";
import type { FormatOptions } from "../options.ts";
import { badDateFormat } from "./format-compile.ts";
import { layOutPattern } from "./layout.ts";
import { layOutIsoDate, layOutIsoTime } from "./layout-fixed.ts";
import { makeMoment } from "./moment.ts";
import { dateFormatOf, modernProfileOf } from "./options.ts";
import { patternOf } from "./patterns.ts";
import type { Stamp } from "./stamp.ts";

/** A DateOnly and a TimeOnly are printed as a DateTime is, in the formats that show nothing of the other half. */
export interface Half {
  readonly className: "DateOnly" | "TimeOnly";
  /** The standard formats that follow the culture. The first is the default. */
  readonly letters: string;
  readonly invariantPatterns: Readonly<Record<string, string>>;
  readonly isOwnFormat: (format: string) => boolean;
}

export const DATE_HALF: Half = {
  className: "DateOnly",
  letters: "dDmMyY",
  invariantPatterns: { o: "yyyy'-'MM'-'dd", r: "ddd, dd MMM yyyy" },
  isOwnFormat: /* @__PURE__ */ lacking(/[:tfFhHmszK]/),
};

export const TIME_HALF: Half = {
  className: "TimeOnly",
  letters: "tT",
  invariantPatterns: { o: "HH':'mm':'ss'.'fffffff", r: "HH':'mm':'ss" },
  // .NET refuses k, and lets K through.
  isOwnFormat: /* @__PURE__ */ lacking(/[dMy/zk]/),
};

export function formatDay(dayNumber: number, format: string, options: FormatOptions | undefined): string {
  return formatHalf({ dayNumber, tickOfDay: 0 }, DATE_HALF, format, options);
}

export function formatTimeOfDay(tickOfDay: number, format: string, options: FormatOptions | undefined): string {
  return formatHalf({ dayNumber: 0, tickOfDay }, TIME_HALF, format, options);
}

function formatHalf(stamp: Stamp, half: Half, format: string, options: FormatOptions | undefined): string {
  modernProfileOf(options);
  const info = dateFormatOf(options);
  if (format === "o" || format === "O")
    return half === DATE_HALF ? layOutIsoDate(stamp.dayNumber) : layOutIsoTime(stamp.tickOfDay);
  const moment = makeMoment(stamp, "Unspecified");
  if (format.length > 1) {
    if (half.isOwnFormat(format)) return layOutPattern(moment, format, info, options);
  } else if (half.letters.includes(format)) {
    return layOutPattern(moment, patternOf(format || half.letters.charAt(0), info), info, options);
  } else {
    const pattern = half.invariantPatterns[format.toLowerCase()];
    if (pattern) return layOutPattern(moment, pattern, INVARIANT_DATE_TIME_FORMAT, options);
  }
  throw badDateFormat(format, half.className);
}

/** This check, unlike formatting, knows no backslash inside quotes. */
function lacking(foreign: RegExp): (format: string) => boolean {
  return memoize((format) => {
    const bare = format.replace(/\\.|'[^']*'|"[^"]*"/gs, "");
    return !foreign.test(bare) && !/['"\\]/.test(bare);
  });
}
