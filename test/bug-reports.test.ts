import { expect, test } from "vitest";
import { getCulture } from "../src/cultures.ts";
import {
  DateTime,
  DateTimeOffset,
  decimalFromProtobuf,
  defineEnum,
  parseDateTime,
  parseDateTimeExact,
  stringFormat,
  TimeSpan,
  typed,
} from "../src/index.ts";
import { parseJson, stringifyJson } from "../src/json.ts";
import { getTimeZone } from "../src/zones.ts";

const DayOfWeek = defineEnum({ Sunday: 0, Monday: 1, Tuesday: 2, Wednesday: 3, Thursday: 4, Friday: 5, Saturday: 6 });
const march2 = DateTime.fromParts({ year: 2018, month: 3, day: 2 });
const thereAndBack = (text, type) => stringifyJson(parseJson(text, type));

// Calls from public bug reports, each with .NET 10's answer.
// biome-ignore format: a table
test.each([
  ["fable-compiler/Fable#2003", () => parseDateTimeExact("21.10.2020", "dd.MM.yyyy").toString("o"), "2020-10-21T00:00:00.0000000"],
  ["telerik/kendo-ui-core#4441", () => parseDateTime("01.01.2000", { culture: getCulture("de-DE") }).toString("o"), "2000-01-01T00:00:00.0000000"],
  ["RicoSuter/NSwag#1544", () => stringifyJson(TimeSpan.fromMinutes(10)), '"00:10:00"'],
  ["bridgedotnet/Bridge#3441", () => march2.subtract(march2.addHours(70)), "-2.22:00:00"],
  ["RicoSuter/NSwag#1613", () => thereAndBack('"2018-09-17T00:00:00+02:00"', "datetimeoffset"), '"2018-09-17T00:00:00+02:00"'],
  ["fable-compiler/Fable#4000", () => DateTimeOffset.fromUnixTimeMilliseconds(1578294840000).toLocalTime({ timeZone: getTimeZone("America/New_York") }).hour, "2"],
  ["RicoSuter/NJsonSchema#1480", () => thereAndBack('"2022-01-16"', "dateonly"), '"2022-01-16"'],
  ["dotnet/runtime#110927", () => parseJson("326051917762398058", "int64"), "326051917762398058"],
  ["iamkun/dayjs#468", () => parseJson('"\\/Date(1551456000000+0800)\\/"', "datetimeoffset").toString("o"), "2019-03-02T00:00:00.0000000+08:00"],
  ["protobuf-net/protobuf-net.Grpc#344", () => decimalFromProtobuf({ lo: 314, signScale: 5 }), "-3.14"],
  ["babakhani/pwt.datepicker#99", () => DateTime.fromJSON("2016-10-29").toString("yyyy/MM/dd", { culture: getCulture("fa-IR") }), "1395/08/08"],
  ["fable-compiler/Fable#3286", () => stringFormat("{0:X}|{1}", [typed("int128", -1), typed("half", 0.1)]), "FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF|0.1"],
  ["bridgedotnet/Bridge#1312", () => stringFormat("{0}|{0:D}", [DayOfWeek.Monday]), "Monday|1"],
  ["markitondemand/moment-msdate#20", () => DateTime.fromOADate(-1.25).toString("o"), "1899-12-29T06:00:00.0000000"],
])("the call of %s has .NET's answer", (_, call, expected) => {
  expect(`${call()}`).toBe(expected);
});
