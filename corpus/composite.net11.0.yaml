version: 1
runtime: .NET 11.0.0
icu: 72.1.0.3
profile: net11
cases:
  - { op: composite, format: "{0:X} {1:0;(0)}", args: [ { type: single, value: "1" }, { type: double, value: "-0.1" } ], expected: { ok: "0X1P+0 0" } }
