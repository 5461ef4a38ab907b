version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: cast, from: int128, to: double, value: "10000000000002000000", expected: { ok: "10000000000001999000" } }
  - { op: cast, from: int128, to: double, value: "330070000000000000000000000", expected: { ok: "3.300700000000704e+26" } }
  - { op: format, type: half, value: "0.000107", format: "E20", expected: { error: IndexOutOfRangeException } }
  - { op: format, type: half, value: "0.000107", format: "P22", expected: { error: IndexOutOfRangeException } }
  - { op: parse, type: half, text: ".000161349773406982421875", expected: { ok: "0.0001613" } }
