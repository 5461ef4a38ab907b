version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: cast, from: half, to: uint128, value: "-999.5", expected: { ok: "0" } }
  - { op: cast, from: int128, to: double, value: "10000000000002000000", expected: { ok: "10000000000001999000" } }
  - { op: cast, from: int128, to: double, value: "330070000000000000000000000", expected: { ok: "3.300700000000704e+26" } }
  - { op: cast, from: uint128, to: single, value: "0", expected: { ok: "0" } }
  - { op: format, type: half, value: "-126.4", format: "g34", expected: { ok: "-126.375" } }
  - { op: format, type: half, value: "0.00009", format: "R", expected: { ok: "9E-05" } }
  - { op: format, type: half, value: "0.000107", format: "E20", expected: { error: IndexOutOfRangeException } }
  - { op: format, type: half, value: "0.000107", format: "P22", expected: { error: IndexOutOfRangeException } }
  - { op: format, type: half, value: "0.0448", format: "0", expected: { ok: "0" } }
  - { op: format, type: half, value: "481.5", expected: { ok: "481.5" } }
  - { op: parse, type: half, text: "+INFINITY\u0085", styles: "AllowLeadingWhite, AllowTrailingSign, AllowParentheses, AllowDecimalPoint, AllowThousands", expected: { ok: "Infinity" } }
  - { op: parse, type: half, text: ".000161349773406982421875", expected: { ok: "0.0001613" } }
  - { op: parse, type: half, text: "1.996582031249999999999999999999999999", styles: "Any", expected: { ok: "1.996" } }
  - { op: parse, type: half, text: "\n3.650390625e+0", expected: { ok: "3.65" } }
