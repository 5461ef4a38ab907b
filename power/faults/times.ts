import { type Fault, formats, instead } from "./fault.ts";

const parses = (op: string, type: RegExp) => (testCase: { op: string; type?: string | undefined }) =>
  testCase.op === op && type.test(testCase.type ?? "");
const [parsesDate, parsesDateExactly] = [parses("parse", /^date/), parses("parseExact", /^date/)];

export const TIME_FAULTS: readonly Fault[] = [
  {
    name: "a TimeSpan's g pads its hours",
    from: "npm ports",
    strike: (c, { ok }) => formats(c, /timespan/, /^g$/) && ok?.replace(/^(-?)(\d):(?=\d\d:\d\d(?!:))/, "$10$2:"),
  },
  {
    name: "a negative TimeSpan of less than a day loses its sign",
    from: "bug reports",
    strike: (c, { ok }) => formats(c, /timespan/, /^c?$/) && ok?.replace(/^-(?=\d\d:)/, ""),
  },
  {
    name: "a custom TimeSpan format takes a bare colon",
    from: "bug reports",
    strike: (c) =>
      formats(c, /timespan/, /[hm]:|\\:.*[^\\]:/) && instead(c, { format: c.format?.replace(/(?<![\\']):/g, "\\:") }),
  },
  {
    name: "FromSeconds rounds to the millisecond, as .NET Framework does",
    from: "npm ports",
    strike: (c) =>
      c.op === "fromUnits" &&
      c.unit === "seconds" &&
      Math.abs(Number(c.amount)) < 1e9 &&
      instead(c, { unit: "milliseconds", amount: `${Math.round(Number(c.amount) * 1000)}` }),
  },
  {
    name: "multiplying a TimeSpan sends half a tick away from zero",
    from: "this library",
    strike(c) {
      const ticks = c.op === "multiplyBy" && instead(c, { op: "ticks" });
      const product = ticks && "ok" in ticks ? Number(ticks.ok) * Number(c.amount) : 0;
      return Math.abs(product % 1) === 0.5 && instead(c, { op: "fromTicks", text: `${product + (product % 1)}` });
    },
  },
  {
    name: "TotalMilliseconds of a long TimeSpan is whole",
    from: "npm ports",
    strike: (c, { ok }) => c.op === "totalMilliseconds" && Math.abs(Number(ok)) > 1e9 && `${Math.trunc(Number(ok))}`,
  },
  {
    name: "a DateTimeOffset's r is not converted to UTC",
    from: "bug reports",
    strike: (c) => formats(c, /offset/, /^r$/i) && instead(c, { value: `${c.value?.slice(0, 27)}+00:00` }),
  },
  {
    name: "an offset of less than an hour behind UTC gets a plus",
    from: "bug reports",
    strike: (c, { ok }) => formats(c, /offset/, /^/) && ok?.replace(/-00:(?=[0-5]\d)/, "+00:"),
  },
  {
    name: "DateTimeOffsets at other offsets are never equal",
    from: "npm ports",
    strike: (c) => c.op === "equals" && c.type === "datetimeoffset" && instead(c, { op: "equalsExact" }),
  },
  {
    name: "a DateOnly prints a time where it should refuse",
    from: "npm ports",
    strike: (c) =>
      formats(c, /dateonly/, /HH/) && instead(c, { type: "datetime", value: `${c.value}T00:00:00.0000000` }),
  },
  {
    name: "IsBetween includes its end",
    from: "this library",
    strike: (c) => c.op === "isBetween" && c.value === c.b && "true",
  },
  {
    name: "a repeated wall time is taken for summer time",
    from: "bug reports",
    strike(c, { ok }) {
      if (c.op !== "toUniversalTime" || c.value?.length !== 27 || ok === undefined) return undefined;
      const earlier = instead(c, { op: "addTime", value: ok, unit: "hours", amount: "-1" });
      const local = "ok" in earlier && instead(c, { op: "toLocalTime", value: earlier.ok });
      return local && "ok" in local && local.ok.startsWith(c.value) && earlier;
    },
  },
  {
    name: "half-hour zones lose their minutes in zzz",
    from: "npm ports",
    strike: (c, { ok }) => formats(c, /^datetime$/, /zzz/) && ok?.replace(/(?<=[+-]\d\d:)30/, "00"),
  },
  {
    name: "FromOADate counts a negative date's time backwards",
    from: "bug reports",
    strike: (c, { ok }) => c.op === "fromOADate" && Number(c.amount) < 0 && ok?.replace("T06:00:00", "T18:00:00"),
  },
  {
    name: "the two-digit year 49 is 1949",
    from: "bug reports",
    strike: (c, { ok }) => parsesDate(c) && !c.text?.includes("2049") && ok?.replace(/^2049/, "1949"),
  },
  {
    name: "12 AM is parsed as noon",
    from: "bug reports",
    strike: (c, { ok }) => parsesDate(c) && /\b12(:\d\d)* ?am/i.test(c.text ?? "") && ok?.replace("T00", "T12"),
  },
  {
    name: "RoundtripKind makes Utc of +00:00",
    from: "this library",
    strike: (c, { ok }) =>
      parses("parse", /^datetime$/)(c) && c.styles === "RoundtripKind" && ok?.replace("+00:00", "Z"),
  },
  {
    name: "Parse does not check the weekday",
    from: "npm ports",
    strike: (c, { error }) =>
      parses("parse", /^datetime$/)(c) &&
      error !== undefined &&
      instead(c, { text: c.text?.replace(/^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)\w*,? /, "") }),
  },
  {
    name: "ParseExact ignores AllowTrailingWhite",
    from: "npm ports",
    strike: (c) => parsesDateExactly(c) && c.styles === "AllowTrailingWhite" && instead(c, { styles: undefined }),
  },
  {
    name: "24:00:00 is parsed as one day",
    from: "bug reports",
    strike: (c, { ok }) =>
      parses("parse", /timespan/)(c) && /^\d+:\d+:\d+$/.test(c.text ?? "") && ok?.replace(/^\d+\./, "1."),
  },
  {
    name: "a TimeOnly in JSON loses its fraction's trailing zeros",
    from: "npm ports",
    strike: (c, { ok }) => c.op === "toJson" && c.type === "timeonly" && ok?.replace(/(?<=\.\d+?)0+$/, ""),
  },
  {
    name: "a long in JSON goes through a double",
    from: "bug reports",
    strike: (c, { ok }) => c.op === "fromJson" && c.type === "int64" && ok !== undefined && `${BigInt(Number(ok))}`,
  },
  {
    name: "a Half is printed with a single's digits",
    from: "npm ports",
    strike: (c) => formats(c, /half/, /^$/) && instead(c, { format: "G9" }),
  },
  {
    name: "flags that leave a bit over are still named",
    from: "npm ports",
    strike: (c, { ok }) =>
      formats(c, /enum/, /^F$/) &&
      /^\d*[13579] .*=1[,}]/.test(c.value ?? "") &&
      /^\d/.test(ok ?? "") &&
      instead(c, { value: c.value?.replace(/^\d+/, "1") }),
  },
];
