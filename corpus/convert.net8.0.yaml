version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: cast, from: double, to: int32, value: "1e10", expected: { ok: "-2147483648" } }
  - { op: cast, from: uint64, to: double, value: "12251662507511920126", expected: { ok: "12251662507511919000" } }
