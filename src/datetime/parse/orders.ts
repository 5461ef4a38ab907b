import type { DateTimeFormat } from "../../culture/culture.ts";
import { memoize } from "../../memoize.ts";

/** Some of `y`, `M` and `d`, in the order in which a culture writes them. Empty if its pattern lacks one. */
export interface Orders {
  readonly shortDate: string;
  readonly monthDay: string;
  readonly yearMonth: string;
}

export function ordersOf(info: DateTimeFormat): Orders {
  const among = (letters: RegExp, count: number, pattern: string) => {
    const order = fieldsIn(pattern).replace(letters, "").slice(0, count);
    return new Set(order).size === count ? order : "";
  };
  return {
    shortDate: among(/^$/, 3, info.shortDatePattern),
    monthDay: among(/y/g, 2, info.monthDayPattern),
    yearMonth: among(/d/g, 2, info.yearMonthPattern),
  };
}

/** A letter for each year, month and day of the month in a pattern. .NET takes a `%` for an escape here. */
export const fieldsIn: (pattern: string) => string = /* @__PURE__ */ memoize((pattern) => {
  const bare = pattern.replace(/[\\%]./gs, "-").replace(/['"][^'"]*['"]?|d{3,}/g, "-");
  return (bare.match(/y+|M+|d+/g) ?? []).map((run) => run.charAt(0)).join("");
});
