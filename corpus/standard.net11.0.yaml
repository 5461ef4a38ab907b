version: 1
runtime: .NET 11.0.0
icu: 72.1.0.3
profile: net11
cases:
  - { op: format, type: double, value: "3", format: "x", expected: { ok: "0x1.8p+1" } }
  - { op: format, type: double, value: "-0", format: "X", expected: { ok: "-0X0P+0" } }
  - { op: format, type: double, value: "0", format: "x2", expected: { ok: "0x0.00p+0" } }
  - { op: format, type: double, value: "0.1", format: "x", expected: { ok: "0x1.999999999999ap-4" } }
  - { op: format, type: double, value: "0.1", format: "x15", expected: { ok: "0x1.999999999999a00p-4" } }
  - { op: format, type: double, value: "1.5", format: "X0", expected: { ok: "0X2P+0" } }
  - { op: format, type: double, value: "1.03125", format: "x1", expected: { ok: "0x1.0p+0" } }
  - { op: format, type: double, value: "1.09375", format: "x1", expected: { ok: "0x1.2p+0" } }
  - { op: format, type: double, value: "1.999999", format: "x1", expected: { ok: "0x1.0p+1" } }
  - { op: format, type: double, value: "5e-324", format: "x", expected: { ok: "0x1p-1074" } }
  - { op: format, type: double, value: "1.7976931348623157e+308", format: "x1", expected: { ok: "0x1.0p+1024" } }
  - { op: format, type: double, value: "2.9802322387695312e-8", format: "R", expected: { ok: "2.9802322387695312E-08" } }
  - { op: format, type: double, value: "4.1045368012983762e-289", format: "R", expected: { ok: "4.1045368012983762E-289" } }
  - { op: format, type: single, value: "0.1", format: "x", expected: { ok: "0x1.99999ap-4" } }
  - { op: format, type: single, value: "1e-45", format: "X", expected: { ok: "0X1P-149" } }
  - { op: format, type: decimal, value: "1", format: "X", expected: { error: FormatException } }
