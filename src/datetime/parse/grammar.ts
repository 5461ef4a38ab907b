import { memoize } from "../../memoize.ts";
import type { Orders } from "./orders.ts";

// Free-form text is a row of phrases, such as a date and then a time. A phrase is known by its shape:
//
//   n  a number of one or two digits      and after each of these:   _  a space, or nothing that counts
//   y  a longer one, which is a year                                 /  a date separator
//   M  the name of a month                                           :  a time separator
//                                                                    a  AM or PM
//   D  a number with the unit year, month or day, as in 3月          !  the end of the text
//   H  a number with the unit hour, minute or second, as in 4時
//
// So `3/7/2024 1:30 PM` is `n/n/y_` and `n:na`. Where the text ends after a `_` or a unit, a `!` is added.

/** What the short numbers of a phrase may stand for, in the order in which that is tried: `Md` is a month, then a day. */
type Guesses = (orders: Orders) => readonly string[];

export type Phrase =
  | { readonly is: "date"; readonly guesses: Guesses; readonly isUnnoted: boolean }
  | { readonly is: "time"; readonly numbers: number }
  /** Numbers without a unit beside some with one. They stand for the parts that are left. */
  | { readonly is: "day after units" | "year before units" | "numbers around units" | "units" };

const date = (guesses: Guesses, isUnnoted = false): Phrase => ({ is: "date", guesses, isUnnoted });

/** `+` stands for a space or a date separator, and `~` for a space or the end. */
const PHRASES: readonly (readonly [shapes: string, phrase: Phrase])[] = [
  // Numbers alone are in the culture's order, and no other is tried: 13/1/2024 is no date in en-US.
  ["n+n+n~ n+n/na", date(({ shortDate }) => (/^y|y$/.test(shortDate) ? [shortDate] : []))],
  ["n+n_?!", date(({ monthDay }) => (monthDay ? [monthDay] : []))],
  // A long year at the end leaves the day and the month in the culture's order.
  ["n+n+y~", date(({ shortDate }) => (shortDate ? [/M.?d/.test(shortDate) ? "Md" : "dM"] : []))],
  // Elsewhere it is read as ISO 8601, unless the culture itself puts the day between year and month.
  ["(y+n|n+y)+n[_!a]", date(({ shortDate }) => [shortDate === "ydM" ? "dM" : "Md"])],
  ["(y+n|n+y)_?!", date(() => ["M"])],

  // Beside a named month and a long year, a number can only be the day.
  ["(n+M|M+n)+y~ (y+n|n+y)+M~ (y+M|M+y)+n[_!a]", date(() => ["d"])],
  ["(y+M|M+y)_?!", date(() => [""])],
  // Two numbers are a day and a year: in the culture's order, or the other way if that makes no date.
  [
    "n+n+M~ (n+M|M+n)+n~ (n+M|M+n)_na",
    date(({ shortDate }) => (shortDate === "yMd" ? ["yd", "dy"] : shortDate.endsWith("y") ? ["dy", "yd"] : [])),
  ],
  // One number is the day, unless it stands where the culture puts a year and never a day.
  ["M+n_?! n/M_!", date(({ monthDay, yearMonth }) => [monthDay === "dM" && yearMonth === "My" ? "y" : "d"], true)],
  ["n[_/:]M! n_M_!", date(({ monthDay, yearMonth }) => [monthDay === "Md" && yearMonth === "yM" ? "y" : "d"], true)],

  // A lone number is an hour only with AM or PM.
  ["na Dna", { is: "time", numbers: 1 }],
  ["n:n[_!a] n_na", { is: "time", numbers: 2 }],
  ["n:n:n[_!a] n_n_na", { is: "time", numbers: 3 }],

  ["[DH]! Hn[!a] n/n+D n_n/D (n+M|M+n)_D", { is: "units" }],
  ["Dn!", { is: "day after units" }],
  ["n_D!", { is: "year before units" }],
  ["n_Dn[_!a]", { is: "numbers around units" }],
];

const TWO_PARTS = "(n+n|n+M|M+n)_";

/**
 * Shapes that go on as a shorter one would. Their numbers are kept, and a phrase takes the first that it needs, which is
 * why .NET reads `Jan 5 3:04` as 05:03 today.
 */
const FRESH_STARTS: readonly (readonly [shapes: string, start: string])[] = [
  [`(${TWO_PARTS}|n_D|D)n: [DH]n_`, "n:"],
  [`(${TWO_PARTS}|n_D|[DH]|n:|n:n:)H`, "H"],
  ["[DH]D", "D"],
  ["n_DD", "n_D"],
  ["Hn/", "n/"],
  ["y+D", "y_M_"],
  ["n:M_", "n_M_"],
];

/** The phrase that a shape completes, or else the shape that it goes on as. */
export const settle: (shape: string) => Phrase | string = /* @__PURE__ */ memoize(
  (shape) => [...PHRASES, ...FRESH_STARTS].find(([shapes]) => isAmong(shapes)(shape))?.[1] ?? shape,
);

/** A test for some shapes, written as in the tables above. */
export const isAmong: (shapes: string) => (shape: string) => boolean = /* @__PURE__ */ memoize((shapes) => {
  const pattern = new RegExp(`^(${shapes.replaceAll(" ", "|").replaceAll("+", "[_/]").replaceAll("~", "[_!]")})$`);
  return memoize((shape) => pattern.test(shape));
});

/** No phrase has more than three parts and an end. */
export const LONGEST_SHAPE = 7;
