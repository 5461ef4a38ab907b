version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: cast, from: int128, to: double, value: "10000000000002000000", expected: { ok: "10000000000001999000" } }
  - { op: cast, from: int128, to: double, value: "330070000000000000000000000", expected: { ok: "3.300700000000704e+26" } }
