version: 1
runtime: Mono 6.8.0.105
icu: none
profile: legacy
cases:
  - { op: format, type: double, value: "-0.001", format: "+0;-0", expected: { ok: "+0" } }
  - { op: format, type: double, value: "-0.001", format: "0.00", expected: { ok: "0.00" } }
  - { op: format, type: int32, value: "1", format: "F1000000000x", expected: { ok: "F1000000001x" } }
