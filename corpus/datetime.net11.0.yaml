version: 1
runtime: .NET 11.0.0
icu: 72.1.0.3
profile: net11
cases:
  - { op: fromJson, type: datetime, text: "2024-01-31T24:00", expected: { ok: "2024-02-01T00:00:00.0000000" } }
  - { op: fromJson, type: datetime, text: "2024-01-31T24:00:00+02:00", expected: { ok: "2024-01-31T22:00:00.0000000Z" } }
  - { op: fromJson, type: datetime, text: "2024-01-31T24:00:00.0000001", expected: { error: FormatException } }
  - { op: fromJson, type: datetime, text: "2024-01-31T24:00:00.00000001", expected: { ok: "2024-02-01T00:00:00.0000000" } }
  - { op: fromJson, type: datetime, text: "9999-12-31T24:00+02:00", expected: { error: FormatException } }
