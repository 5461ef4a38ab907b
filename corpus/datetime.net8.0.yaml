version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: addTime, type: datetime, value: "2024-03-07T00:00:00.0000000", unit: days, amount: "NaN", expected: { error: ArgumentOutOfRangeException } }
