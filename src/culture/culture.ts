/** The data of a .NET `CultureInfo` that formatting and parsing read. */
export interface Culture {
  /** Such as `de-DE`; empty for the invariant culture. */
  readonly name: string;
  readonly numberFormat: NumberFormat;
  readonly dateTimeFormat: DateTimeFormat;
}

/** The properties of .NET's `NumberFormatInfo`, in camelCase. */
export interface NumberFormat {
  readonly negativeSign: string;
  readonly positiveSign: string;
  readonly nanSymbol: string;
  readonly positiveInfinitySymbol: string;
  readonly negativeInfinitySymbol: string;
  readonly numberDecimalDigits: number;
  readonly numberDecimalSeparator: string;
  readonly numberGroupSeparator: string;
  readonly numberGroupSizes: readonly number[];
  readonly numberNegativePattern: number;
  readonly currencySymbol: string;
  readonly currencyDecimalDigits: number;
  readonly currencyDecimalSeparator: string;
  readonly currencyGroupSeparator: string;
  readonly currencyGroupSizes: readonly number[];
  readonly currencyPositivePattern: number;
  readonly currencyNegativePattern: number;
  readonly percentSymbol: string;
  readonly perMilleSymbol: string;
  readonly percentDecimalDigits: number;
  readonly percentDecimalSeparator: string;
  readonly percentGroupSeparator: string;
  readonly percentGroupSizes: readonly number[];
  readonly percentPositivePattern: number;
  readonly percentNegativePattern: number;
}

/** The properties of .NET's `DateTimeFormatInfo` that formatting and parsing read, in camelCase. */
export interface DateTimeFormat {
  /** The name of the calendar's class, such as `GregorianCalendar`. */
  readonly calendar: string;
  readonly eraName: string;
  readonly amDesignator: string;
  readonly pmDesignator: string;
  readonly dateSeparator: string;
  readonly timeSeparator: string;
  readonly shortDatePattern: string;
  readonly longDatePattern: string;
  readonly shortTimePattern: string;
  readonly longTimePattern: string;
  readonly fullDateTimePattern: string;
  readonly monthDayPattern: string;
  readonly yearMonthPattern: string;
  /** From Sunday. */
  readonly dayNames: readonly string[];
  readonly abbreviatedDayNames: readonly string[];
  readonly monthNames: readonly string[];
  readonly abbreviatedMonthNames: readonly string[];
  readonly monthGenitiveNames: readonly string[];
  readonly abbreviatedMonthGenitiveNames: readonly string[];
  /** Default: `eraName`. */
  readonly abbreviatedEraName?: string;
  /** The calendar's last year that two digits can mean. Default: 2049. */
  readonly twoDigitYearMax?: number;
  /** For a TimeSpan, which does not see changes to the `NumberFormatInfo`. Default: `.` */
  readonly decimalSeparator?: string;
  /** After the usual pattern, what `GetAllDateTimePatterns` lists. Parsing skips the words in them. Default: none. */
  readonly otherShortDatePatterns?: readonly string[];
  readonly otherLongDatePatterns?: readonly string[];
  readonly otherShortTimePatterns?: readonly string[];
  readonly otherLongTimePatterns?: readonly string[];
  readonly otherYearMonthPatterns?: readonly string[];
  /** Where the calendar is another one, the data for the Gregorian calendar: the `U` format switches to it. */
  readonly gregorian?: DateTimeFormat;
  /** Where the calendar has months of its own. It comes with the culture, so that no other bundle holds it. */
  readonly calendarTable?: CalendarTable;
}

/** The months of a calendar, twelve to a year, as recorded from .NET. Days are numbered from 0001-01-01, which is 0. */
export interface CalendarTable {
  /** The name of the calendar's class, such as `PersianCalendar`. */
  readonly name: string;
  /** The calendar's number for the year that begins on `firstDay`. */
  readonly firstYear: number;
  readonly firstDay: number;
  readonly lastDay: number;
  /** The fewest days that each month has. */
  readonly shortestMonths: readonly number[];
  /** The months, counted from 1, that have one day more in some years. */
  readonly varyingMonths: readonly number[];
  /** A bit for each varying month of each year, set if it has that day: digits in base 32, each from its lowest bit. */
  readonly extraDays: string;
}
