version: 1
runtime: Mono 6.8.0.105
icu: none
profile: legacy
cases:
  - { op: format, type: biginteger, value: "255", format: "B", expected: { error: FormatException } }
  - { op: format, type: biginteger, value: "5", format: "B", expected: { error: FormatException } }
  - { op: format, type: biginteger, value: "9007199254740993", format: "B", expected: { error: FormatException } }
  - { op: format, type: decimal, value: "5.00", format: "R", expected: { error: FormatException } }
  - { op: format, type: double, value: "-0.001", format: "F2", expected: { ok: "0.00" } }
  - { op: format, type: double, value: "0.1", format: "G999999999", expected: { ok: "G999999999" } }
  - { op: format, type: double, value: "0.30000000000000004", format: "G15", expected: { ok: "0.3" } }
  - { op: format, type: double, value: "1e15", format: "R", expected: { ok: "1E+15" } }
  - { op: format, type: double, value: "1e15", expected: { ok: "1E+15" } }
  - { op: format, type: double, value: "2.5", format: "E0", expected: { ok: "3E+000" } }
  - { op: format, type: double, value: "2.5", format: "F0", expected: { ok: "3" } }
  - { op: format, type: double, value: "2.5", format: "G1", expected: { ok: "3" } }
  - { op: format, type: double, value: "2.5", format: "N0", expected: { ok: "3" } }
  - { op: format, type: double, value: "2.675", format: "F2", expected: { ok: "2.68" } }
  - { op: format, type: double, value: "2.9802322387695312e-8", format: "G17", expected: { ok: "2.9802322387695313E-08" } }
  - { op: format, type: double, value: "2.9802322387695312e-8", expected: { ok: "2.98023223876953E-08" } }
  - { op: format, type: double, value: "4.1045368012983762e-289", expected: { ok: "4.10453680129838E-289" } }
  - { op: format, type: double, value: "50.555", format: "F2", expected: { ok: "50.56" } }
  - { op: format, type: int32, value: "1", format: "R", expected: { error: FormatException } }
  - { op: format, type: int32, value: "1", format: "X100", expected: { ok: "X101" } }
  - { op: format, type: single, value: "-1.9882813", format: "C7", expected: { ok: "(¤1.9882810)" } }
  - { op: format, type: single, value: "-4294967300", format: "R3", expected: { ok: "-4.2949673E+09" } }
  - { op: format, type: single, value: "1.54742505e+26", expected: { ok: "1.547425E+26" } }
  - { op: format, type: single, value: "1056964.63", expected: { ok: "1056965" } }
  - { op: format, type: single, value: "43.0535", format: "G0", expected: { ok: "43.0535" } }
  - { op: format, type: single, value: "7.038531e-26", expected: { ok: "7.038531E-26" } }
  - { op: format, type: single, value: "8.4113856e-7", format: "e7", expected: { ok: "8.4113856e-007" } }
  - { op: format, type: uint32, value: "2917843920", format: "C99", expected: { ok: "¤2,917,843,920.000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000" } }
