import type { CalendarTable, Culture, DateTimeFormat, NumberFormat } from "./culture.ts";

/** All cultures with each distinct value stored once. Rows hold indexes into `values`. */
export interface CultureTable {
  /** The property that each position of a row stands for. */
  readonly numberColumns: readonly string[];
  readonly dateColumns: readonly string[];
  readonly values: readonly unknown[];
  readonly numberRows: readonly (readonly number[])[];
  readonly dateRows: readonly (readonly number[])[];
  readonly calendars: readonly CalendarTable[];
  /** By name: its number row, its date row, and a second date row where the calendar is not the Gregorian. */
  readonly cultures: Readonly<Record<string, readonly number[]>>;
}

export function unpackCulture(table: CultureTable, name: string): Culture {
  const [numberRow = 0, dateRow = 0, gregorianRow] = table.cultures[name] ?? [];
  const unpack = (columns: readonly string[], row: readonly number[] = []): unknown =>
    Object.fromEntries(row.map((valueIndex, column) => [columns[column], table.values[valueIndex]]));
  const dates = (row: number) => {
    const format = unpack(table.dateColumns, table.dateRows[row]) as DateTimeFormat;
    const calendarTable = table.calendars.find((calendar) => calendar.name === format.calendar);
    return calendarTable ? { ...format, calendarTable } : format;
  };
  return {
    name,
    numberFormat: unpack(table.numberColumns, table.numberRows[numberRow]) as NumberFormat,
    dateTimeFormat: gregorianRow === undefined ? dates(dateRow) : { ...dates(dateRow), gregorian: dates(gregorianRow) },
  };
}
