version: 1
runtime: Mono 6.8.0.105
icu: none
profile: legacy
cases:
  - { op: parse, type: biginteger, text: "0101", styles: "BinaryNumber", expected: { error: ArgumentException } }
  - { op: parse, type: biginteger, text: "11", styles: "AllowThousands, AllowBinarySpecifier", expected: { error: ArgumentException } }
  - { op: parse, type: biginteger, text: "11011\u0000", styles: "BinaryNumber", expected: { error: ArgumentException } }
  - { op: parse, type: biginteger, text: "2bdcf2bc\u0000", styles: "HexNumber", expected: { ok: "735900348" } }
  - { op: parse, type: byte, text: "-0.0", styles: "Number", expected: { ok: "0" } }
  - { op: parse, type: decimal, text: "-0", expected: { ok: "0" } }
  - { op: parse, type: double, text: "1e1001", expected: { error: OverflowException } }
  - { op: parse, type: double, text: "1e309", expected: { error: OverflowException } }
