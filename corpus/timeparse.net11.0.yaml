version: 1
runtime: .NET 11.0.0
icu: 72.1.0.3
profile: net11
cases:
  - { op: parseExact, type: datetime, text: "1", format: "s.F", styles: "NoCurrentDateDefault", expected: { ok: "0001-01-01T00:00:01.0000000" } }
  - { op: parseExact, type: datetime, text: "1", format: "s.xF", styles: "NoCurrentDateDefault", expected: { error: FormatException } }
  - { op: parseExact, type: timeonly, text: "01:02:03", format: "HH:mm:ss.F", expected: { ok: "01:02:03.0000000" } }
  - { op: parseExactAny, type: dateonly, text: "2024-01-31", formats: [ "o", "" ], expected: { error: FormatException } }
  - { op: parse, type: datetime, text: "Jun24 0:0", styles: NoCurrentDateDefault, expected: { ok: "0001-01-02T00:00:00.0000000" } }
  - { op: parse, type: datetime, text: "2024-01-31 24:00", expected: { ok: "2024-02-01T00:00:00.0000000" } }
  - { op: parse, type: datetime, text: "2024-01-31 24:00 PM", expected: { error: FormatException } }
  - { op: parse, type: datetime, text: "2024-01-31T24:00:01", expected: { error: FormatException } }
  - { op: parse, type: datetime, text: "2024-01-31T24:00:00.00000004", expected: { error: FormatException } }
  - { op: parse, type: datetime, text: "9999-12-31T24:00", expected: { error: FormatException } }
  - { op: parse, type: datetimeoffset, text: "2024-01-31T24:00+01:00", expected: { ok: "2024-02-01T00:00:00.0000000+01:00" } }
  - { op: parse, type: timeonly, text: "24:00", expected: { ok: "00:00:00.0000000" } }
  - { op: parseExact, type: datetime, text: "Thu, 31 Jan 2024 24:00:00 GMT", format: "r", expected: { ok: "2024-02-01T00:00:00.0000000" } }
  - { op: parseExact, type: datetime, text: "2024-01-31T24:00:00.0000000", format: "o", expected: { ok: "2024-02-01T00:00:00.0000000" } }
  - { op: parseExact, type: dateonly, text: "2024-01-31T24:00:00", format: "s", expected: { ok: "2024-02-01" } }
