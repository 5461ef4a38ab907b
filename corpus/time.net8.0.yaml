version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: dateTimeFormats, type: datetime, value: "2059-02-28T23:43:12.3436302+00:00", format: "F", expected: { ok: "Friday, 28 February 2059 23:43:12" } }
  - { op: days, type: timespan, value: "-41.00:00:00", expected: { ok: "-41" } }
  - { op: fromOADate, type: datetime, amount: "2958465.999999994", expected: { ok: "9999-12-31T23:59:59.9990000" } }
