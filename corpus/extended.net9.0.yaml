version: 1
runtime: .NET 9.0.20
icu: 72.1.0.3
profile: net9
cases:
  - { op: cast, from: int128, to: double, value: "330070000000000000000000000", expected: { ok: "3.300700000000704e+26" } }
