version: 1
runtime: Mono 6.8.0.105
icu: none
profile: legacy
cases:
  - { op: addTime, type: datetime, value: "2024-03-07T00:00:00.0000000", unit: days, amount: "NaN", expected: { error: ArgumentOutOfRangeException } }
