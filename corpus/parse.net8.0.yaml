version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: parse, type: biginteger, text: "0101", styles: "BinaryNumber", expected: { error: ArgumentException } }
  - { op: parse, type: biginteger, text: "11", styles: "AllowThousands, AllowBinarySpecifier", expected: { error: ArgumentException } }
  - { op: parse, type: biginteger, text: "11011\u0000", styles: "BinaryNumber", expected: { error: ArgumentException } }
  - { op: parse, type: biginteger, text: "2bdcf2bc\u0000", styles: "HexNumber", expected: { ok: "735900348" } }
