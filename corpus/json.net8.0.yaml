version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: fromJson, type: timeonly, text: "13:45", expected: { error: FormatException } }
