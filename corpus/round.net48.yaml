version: 1
runtime: Mono 6.8.0.105
icu: none
profile: legacy
cases:
  - { op: round, type: decimal, value: "4299367.5", mode: ToZero, expected: { error: ArgumentException } }
  - { op: round, type: double, value: "0", mode: AwayFromZero, expected: { ok: "0" } }
  - { op: round, type: double, value: "0", expected: { ok: "0" } }
