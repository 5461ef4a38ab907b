version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: parse, type: dateonly, text: "7.3日,02", expected: { error: FormatException } }
  - { op: parse, type: timespan, text: " 0:00:12", expected: { ok: "00:00:12" } }
  - { op: parse, type: timespan, text: "0:0:0.000000012345678", expected: { ok: "00:00:00" } }
  - { op: parse, type: timespan, text: "17:31.45", expected: { error: FormatException } }
  - { op: parseExact, type: datetime, text: "2020 декабря 1", format: "yyyy MMMM %d", styles: "NoCurrentDateDefault", culture: ru-RU, expected: { ok: "2020-12-01T00:00:00.0000000" } }
  - { op: parseExact, type: datetime, text: "декабря 2024", format: "MMMM yyyy", culture: ru-RU, expected: { ok: "2024-12-01T00:00:00.0000000" } }
  - { op: parseExact, type: timespan, text: ":10675199.02:48:05.4775807\r\n", format: "c", expected: { error: FormatException } }
