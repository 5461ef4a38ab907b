version: 1
runtime: .NET 11.0.0
icu: 72.1.0.3
profile: net11
cases:
  - { op: cast, from: double, to: decimal, value: "0.1", expected: { ok: "0.1000000000000000055511151231" } }
  - { op: cast, from: double, to: decimal, value: "0.5", expected: { ok: "0.5" } }
  - { op: cast, from: double, to: decimal, value: "1e+23", expected: { ok: "99999999999999991611392" } }
  - { op: cast, from: double, to: decimal, value: "1e-12", expected: { ok: "0.0000000000010000000000000000" } }
  - { op: cast, from: double, to: decimal, value: "-1e-29", expected: { ok: "0" } }
  - { op: cast, from: double, to: decimal, value: "6e-29", expected: { ok: "0.0000000000000000000000000001" } }
  - { op: cast, from: double, to: decimal, value: "8.1", expected: { ok: "8.099999999999999644728632120" } }
  - { op: convert, from: single, to: decimal, value: "0.1", expected: { ok: "0.100000001490116119384765625" } }
  - { op: cast, from: decimal, to: double, value: "100000000000000.01", expected: { ok: "100000000000000.02" } }
  - { op: convert, from: decimal, to: single, value: "11636741978980353", expected: { ok: "11636743000000000" } }
  - { op: cast, from: decimal, to: double, value: "-0.00", expected: { ok: "-0" } }
  - { op: cast, from: biginteger, to: double, value: "9007199254740995", expected: { ok: "9007199254740996" } }
  - { op: cast, from: biginteger, to: single, value: "1180591691086155481089", expected: { ok: "1.1805918e+21" } }
  - { op: cast, from: double, to: byte, value: "256", expected: { ok: "255" } }
  - { op: cast, from: double, to: byte, value: "-1", expected: { ok: "0" } }
  - { op: cast, from: single, to: sbyte, value: "129", expected: { ok: "127" } }
  - { op: cast, from: double, to: int16, value: "Infinity", expected: { ok: "32767" } }
  - { op: cast, from: double, to: uint16, value: "NaN", expected: { ok: "0" } }
