version: 1
runtime: .NET 11.0.0
icu: 72.1.0.3
profile: net11
cases:
  - { op: format, type: double, value: "-0.001", format: "+0;-0", expected: { ok: "+0" } }
  - { op: format, type: double, value: "-0", format: "0;(0)", expected: { ok: "0" } }
  - { op: format, type: double, value: "-0.1", format: "0;", expected: { ok: "-0" } }
  - { op: format, type: double, value: "-0.1", format: "0;;", expected: { ok: "-0" } }
  - { op: format, type: double, value: "-0.1", format: "0;(0);z", expected: { ok: "z" } }
  - { op: format, type: double, value: "-1", format: "0;0,", expected: { ok: "0" } }
