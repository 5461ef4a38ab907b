version: 1
runtime: .NET 9.0.20
icu: 72.1.0.3
profile: net9
cases:
  - { op: cast, from: uint64, to: single, value: "35399660545769471", expected: { ok: "35399662000000000" } }
  - { op: convert, from: uint64, to: single, value: "35399660545769471", expected: { ok: "35399662000000000" } }
  - { op: cast, from: uint64, to: double, value: "9223372036854776833", expected: { ok: "9223372036854778000" } }
  - { op: cast, from: double, to: int32, value: "10000000000", expected: { ok: "2147483647" } }
