version: 1
runtime: .NET 11.0.0
icu: 72.1.0.3
profile: net11
cases:
  - { op: format, type: double, value: "-0.1", format: "x3", culture: sv-SE, expected: { ok: "−0x1,99ap−4" } }
  - { op: format, type: double, value: "10", format: "X", numberFormat: { positiveSign: "pos" }, expected: { ok: "0X1.4Ppos3" } }
