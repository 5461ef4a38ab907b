version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: cast, from: decimal, to: single, value: "-292483797287968659492", expected: { ok: "-292483800000000000000" } }
  - { op: cast, from: decimal, to: single, value: "2783605482848257", expected: { ok: "2783605600000000" } }
  - { op: cast, from: decimal, to: single, value: "299147832600691747044982784", expected: { ok: "2.9914782e+26" } }
  - { op: cast, from: double, to: int32, value: "1e10", expected: { ok: "-2147483648" } }
  - { op: cast, from: double, to: uint64, value: "10000000000000000000", expected: { ok: "10000000000000000000" } }
  - { op: cast, from: double, to: uint64, value: "18446744073709548000", expected: { ok: "18446744073709547520" } }
  - { op: cast, from: double, to: uint64, value: "18446744073709552000", expected: { ok: "0" } }
  - { op: cast, from: double, to: uint64, value: "56426.5", expected: { ok: "56426" } }
  - { op: cast, from: double, to: uint64, value: "9223372036854775808", expected: { ok: "9223372036854775808" } }
  - { op: cast, from: double, to: uint64, value: "NaN", expected: { ok: "0" } }
  - { op: cast, from: int64, to: single, value: "-204738058753409023", expected: { ok: "-204738050000000000" } }
  - { op: cast, from: sbyte, to: double, value: "-98", expected: { ok: "-98" } }
  - { op: cast, from: single, to: uint64, value: "-35100.5", expected: { ok: "18446744073709516516" } }
  - { op: cast, from: uint64, to: double, value: "12251662507511920126", expected: { ok: "12251662507511919000" } }
  - { op: convert, from: uint64, to: single, value: "1698714472429912065", expected: { ok: "1698714400000000000" } }
  - { op: fromBase, type: int64, text: "000000000009223372036854775808", base: 10, expected: { error: OverflowException } }
