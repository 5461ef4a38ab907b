version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: parse, type: biginteger, text: "0101", styles: "BinaryNumber", expected: { error: ArgumentException } }
  - { op: parse, type: biginteger, text: "11", styles: "AllowThousands, AllowBinarySpecifier", expected: { error: ArgumentException } }
  - { op: parse, type: biginteger, text: "11011\u0000", styles: "BinaryNumber", expected: { error: ArgumentException } }
  - { op: parse, type: biginteger, text: "2bdcf2bc\u0000", styles: "HexNumber", expected: { ok: "735900348" } }
  - { op: parse, type: byte, text: "(9", styles: "AllowLeadingWhite, AllowTrailingWhite, AllowLeadingSign, AllowParentheses, AllowDecimalPoint, AllowThousands, AllowCurrencySymbol", expected: { error: FormatException } }
  - { op: parse, type: decimal, text: "-Infinity", expected: { error: FormatException } }
  - { op: parse, type: uint64, text: "-7881200973", numberFormat: { positiveSign: "", negativeInfinitySymbol: "kr.", numberDecimalDigits: 2, numberGroupSizes: [], currencyDecimalDigits: 2 }, expected: { error: OverflowException } }
