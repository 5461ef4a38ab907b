import { type Case, isFloat, isNumber, isTime } from "../../cases/case.ts";
import { writeFloat } from "../../cases/values.ts";
import { asking, editing, type Rule, replacing } from "../rule.ts";

const isJson = ({ op }: Case) => op === "toJson" || op === "fromJson";
const writing = (type: Case["type"], value: string): Case => ({ op: "toJson", type, value });
const reading = (type: Case["type"], text: string): Case => ({ op: "fromJson", type, text });

export const JSON_RULES: readonly Rule[] = [
  {
    id: "date-json",
    name: "Dates in JSON",
    words:
      "System.Text.Json writes `yyyy-MM-ddTHH:mm:ss`, then the fraction without trailing zeros if it has one, then `Z` for kind Utc, or the offset for kind Local and for a DateTimeOffset. It reads that form, with the time, the seconds, the fraction and the offset optional; digits past the seventh are dropped. A DateOnly is `yyyy-MM-dd` and nothing more. A TimeSpan and a TimeOnly are written as a TimeSpan's `c`.",
    examples: [
      writing("datetime", "2009-06-15T13:45:30.5000000Z"),
      writing("datetimeoffset", "2009-06-15T13:45:30.0000000+00:00"),
      writing("timeonly", "13:45:30.5000000"),
      reading("dateonly", "2009-06-15T00:00:00"),
    ],
    isBasic: true,
    concerns: (testCase) => isJson(testCase) && isTime(testCase.type),
    experiments: [
      ...[0, 3, 6, 7].map((digits) =>
        editing(
          `A time in JSON always has ${digits} digits of fraction`,
          (text, { op }) =>
            op === "toJson" &&
            text.replace(/(?<=\d\d:\d\d:\d\d)(\.\d+)?/, (fraction) =>
              (fraction || ".").padEnd(8, "0").slice(0, digits && digits + 1),
            ),
        ),
      ),
      asking("The offset of a date in JSON is ignored", replacing("text", /[+-]\d\d:\d\d$/, "Z")),
      editing("An offset of none is written as Z in JSON", (text) => text.replace("+00:00", "Z")),
      editing("The fraction of a time of day or a TimeSpan loses its trailing zeros in JSON", (text) =>
        text.replace(/(?<=:\d\d\.\d+?)0+$/, ""),
      ),
      asking(
        "JSON is read as leniently as Parse reads",
        ({ op }) => op === "fromJson" && { op: "parse", styles: undefined },
      ),
    ],
  },
  {
    id: "number-json",
    name: "Numbers in JSON",
    words:
      "System.Text.Json writes a number as its invariant `ToString()` does, so a decimal keeps its scale and a long every digit; NaN and the infinities are an ArgumentException. It reads only JSON's own syntax, and for an integer type neither a point nor an exponent. A float that is too large is read as infinity.",
    examples: [
      writing("decimal", "1.50"),
      writing("double", "1e21"),
      reading("int64", "9007199254740993"),
      reading("int64", "1.0"),
    ],
    isBasic: true,
    concerns: (testCase) => isJson(testCase) && isNumber(testCase.type),
    experiments: [
      editing(
        "A number in JSON goes through a double",
        (text, { type }) => !isFloat(type) && writeFloat("double", Number(text)),
      ),
      editing(
        "A float in JSON is written as JavaScript writes it",
        (text, { op }) => op === "toJson" && `${Number(text)}`,
      ),
      asking(
        "An integer in JSON may have a point or an exponent",
        ({ op }) => op === "fromJson" && { op: "parse", styles: "Float" },
      ),
    ],
  },
];
