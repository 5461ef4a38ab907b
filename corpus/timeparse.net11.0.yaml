version: 1
runtime: .NET 11.0.0
icu: 72.1.0.3
profile: net11
cases:
  - { op: parseExact, type: datetime, text: "1", format: "s.F", styles: "NoCurrentDateDefault", expected: { ok: "0001-01-01T00:00:01.0000000" } }
  - { op: parseExact, type: datetime, text: "1", format: "s.xF", styles: "NoCurrentDateDefault", expected: { error: FormatException } }
  - { op: parseExact, type: timeonly, text: "01:02:03", format: "HH:mm:ss.F", expected: { ok: "01:02:03.0000000" } }
  - { op: parseExactAny, type: dateonly, text: "2024-01-31", formats: [ "o", "" ], expected: { error: FormatException } }
