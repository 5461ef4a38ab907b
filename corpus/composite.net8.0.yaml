version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: composite, format: "{0,3:MMM.}", args: [ { type: datetime, value: "2000-08-11T00:46:02.0000053Z" } ], expected: { ok: "Aug." } }
  - { op: composite, format: "{0:N}}", args: [ { type: biginteger, value: "4294967296" } ], numberFormat: { numberGroupSizes: [] }, expected: { error: IndexOutOfRangeException } }
