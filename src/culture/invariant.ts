import type { Culture, DateTimeFormat, NumberFormat } from "./culture.ts";

// Three constants rather than one, so that a bundle of number formatting leaves the dates out.
// A test holds them equal to what the oracle reports.

export const INVARIANT_NUMBER_FORMAT: NumberFormat = {
  negativeSign: "-",
  positiveSign: "+",
  nanSymbol: "NaN",
  positiveInfinitySymbol: "Infinity",
  negativeInfinitySymbol: "-Infinity",
  numberDecimalDigits: 2,
  numberDecimalSeparator: ".",
  numberGroupSeparator: ",",
  numberGroupSizes: [3],
  numberNegativePattern: 1,
  currencySymbol: "¤",
  currencyDecimalDigits: 2,
  currencyDecimalSeparator: ".",
  currencyGroupSeparator: ",",
  currencyGroupSizes: [3],
  currencyPositivePattern: 0,
  currencyNegativePattern: 0,
  percentSymbol: "%",
  perMilleSymbol: "‰",
  percentDecimalDigits: 2,
  percentDecimalSeparator: ".",
  percentGroupSeparator: ",",
  percentGroupSizes: [3],
  percentPositivePattern: 0,
  percentNegativePattern: 0,
};

const MONTHS = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];
const SHORT_MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

export const INVARIANT_DATE_TIME_FORMAT: DateTimeFormat = {
  calendar: "GregorianCalendar",
  eraName: "A.D.",
  amDesignator: "AM",
  pmDesignator: "PM",
  dateSeparator: "/",
  timeSeparator: ":",
  shortDatePattern: "MM/dd/yyyy",
  longDatePattern: "dddd, dd MMMM yyyy",
  shortTimePattern: "HH:mm",
  longTimePattern: "HH:mm:ss",
  fullDateTimePattern: "dddd, dd MMMM yyyy HH:mm:ss",
  monthDayPattern: "MMMM dd",
  yearMonthPattern: "yyyy MMMM",
  dayNames: ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"],
  abbreviatedDayNames: ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"],
  monthNames: MONTHS,
  abbreviatedMonthNames: SHORT_MONTHS,
  monthGenitiveNames: MONTHS,
  abbreviatedMonthGenitiveNames: SHORT_MONTHS,
  abbreviatedEraName: "AD",
  twoDigitYearMax: 2049,
  decimalSeparator: ".",
  otherShortDatePatterns: ["yyyy-MM-dd"],
  otherLongDatePatterns: [],
  otherShortTimePatterns: ["hh:mm tt", "H:mm", "h:mm tt"],
  otherLongTimePatterns: [],
  otherYearMonthPatterns: [],
};

export const invariantCulture: Culture = {
  name: "",
  numberFormat: INVARIANT_NUMBER_FORMAT,
  dateTimeFormat: INVARIANT_DATE_TIME_FORMAT,
};
