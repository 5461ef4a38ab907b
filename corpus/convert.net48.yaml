version: 1
runtime: Mono 6.8.0.105
icu: none
profile: legacy
cases:
  - { op: cast, from: double, to: int32, value: "1e10", expected: { ok: "-2147483648" } }
