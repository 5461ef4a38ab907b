version: 1
runtime: .NET 11.0.0
icu: 72.1.0.3
profile: net11
cases:
  - { op: round, type: double, value: "2.675", digits: 2, expected: { ok: "2.67" } }
  - { op: round, type: double, value: "0.05", digits: 1, expected: { ok: "0.1" } }
  - { op: round, type: double, value: "0.3", digits: 2, mode: ToZero, expected: { ok: "0.29" } }
  - { op: round, type: double, value: "0.1", digits: 1, mode: ToPositiveInfinity, expected: { ok: "0.2" } }
  - { op: round, type: double, value: "0.125", digits: 2, expected: { ok: "0.12" } }
  - { op: round, type: double, value: "-0.125", digits: 2, mode: AwayFromZero, expected: { ok: "-0.13" } }
  - { op: round, type: double, value: "1000000000000006", digits: 2, expected: { ok: "1000000000000006" } }
  - { op: round, type: double, value: "1.5", digits: 16, expected: { ok: "1.5" } }
  - { op: round, type: double, value: "1e-320", digits: 29, mode: ToPositiveInfinity, expected: { ok: "1e-29" } }
  - { op: round, type: double, value: "-1e-30", digits: 17, expected: { ok: "-0" } }
  - { op: round, type: double, value: "0.1", digits: 2147483647, expected: { ok: "0.1" } }
  - { op: round, type: double, value: "1", digits: -1, expected: { error: ArgumentOutOfRangeException } }
  - { op: round, type: single, value: "0.9", digits: 1, mode: ToZero, expected: { ok: "0.8" } }
  - { op: round, type: single, value: "54073.4", digits: 4, expected: { ok: "54073.4" } }
  - { op: round, type: single, value: "1", digits: 7, expected: { ok: "1" } }
  - { op: round, type: decimal, value: "1", digits: 29, expected: { error: ArgumentOutOfRangeException } }
