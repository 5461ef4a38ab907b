version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: fromJson, type: decimal, text: "-3.0248460519086215370 588904515000001", expected: { error: FormatException } }
  - { op: fromJson, type: double, text: "3.2748509970000003072000000e+20", expected: { ok: "327485099700000060000" } }
  - { op: fromJson, type: single, text: "48365832", expected: { ok: "48365830" } }
  - { op: fromJson, type: timeonly, text: "13:45", expected: { error: FormatException } }
  - { op: fromJson, type: timespan, text: "-00:00:3", expected: { ok: "-00:00:03" } }
