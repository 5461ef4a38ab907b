version: 1
runtime: Mono 6.8.0.105
icu: none
profile: legacy
cases:
  - { op: composite, format: "{0,15}{0}", args: [ { type: "null" } ], expected: { ok: "               " } }
  - { op: composite, format: "{10}", args: [ { type: int32, value: "1" }, { type: int32, value: "1" }, { type: int32, value: "1" }, { type: int32, value: "1" }, { type: int32, value: "1" }, { type: int32, value: "1" }, { type: int32, value: "1" }, { type: int32, value: "1" }, { type: int32, value: "1" }, { type: int32, value: "1" }, { type: int32, value: "1" } ], expected: { ok: "1" } }
  - { op: composite, format: "{{{0:N}}}", args: [ { type: int32, value: "1" } ], expected: { ok: "{N}" } }
