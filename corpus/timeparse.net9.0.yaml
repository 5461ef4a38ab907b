version: 1
runtime: .NET 9.0.20
icu: 72.1.0.3
profile: net9
cases:
  - { op: parseExact, type: datetime, text: "2020 декабря 1", format: "yyyy MMMM %d", styles: "NoCurrentDateDefault", culture: ru-RU, expected: { ok: "2020-12-01T00:00:00.0000000" } }
  - { op: parseExact, type: datetime, text: "декабря 2024", format: "MMMM yyyy", culture: ru-RU, expected: { ok: "2024-12-01T00:00:00.0000000" } }
