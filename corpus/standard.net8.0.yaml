version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: format, type: biginteger, value: "-2147483648", format: "B2", expected: { error: FormatException } }
  - { op: format, type: biginteger, value: "1000000000000000000000000000000", format: "\u0000", expected: { ok: "1E+30" } }
  - { op: format, type: biginteger, value: "2147483648", format: "B", expected: { error: FormatException } }
  - { op: format, type: biginteger, value: "255", format: "B", expected: { ok: "11111111" } }
  - { op: format, type: biginteger, value: "5", format: "B", expected: { ok: "101" } }
  - { op: format, type: biginteger, value: "9007199254740993", format: "B", expected: { error: FormatException } }
  - { op: format, type: double, value: "2.9802322387695312e-8", expected: { ok: "2.9802322387695312E-08" } }
  - { op: format, type: double, value: "4.1045368012983762e-289", expected: { ok: "4.1045368012983762E-289" } }
