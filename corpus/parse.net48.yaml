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
  - { op: parse, type: decimal, text: "20000 -", expected: { ok: "-20000" } }
  - { op: parse, type: double, text: "-120,000", expected: { ok: "-120000" } }
  - { op: parse, type: double, text: "-NaN", expected: { error: FormatException } }
  - { op: parse, type: double, text: "-¤58.49", styles: "Any", expected: { ok: "-58.49" } }
  - { op: parse, type: double, text: "1e1001", expected: { error: OverflowException } }
  - { op: parse, type: double, text: "1e309", expected: { error: OverflowException } }
  - { op: parse, type: int32, text: "141\u00001", styles: "Any", numberFormat: { positiveSign: "neg", nanSymbol: "€", numberNegativePattern: 4, currencyDecimalSeparator: "٫", currencyNegativePattern: 16, percentSymbol: "R$", percentGroupSizes: [ 9 ] }, expected: { error: ArgumentOutOfRangeException } }
  - { op: parse, type: single, text: "-0", expected: { ok: "0" } }
  - { op: parse, type: single, text: "0", expected: { ok: "0" } }
  - { op: parse, type: single, text: "infinity", expected: { error: FormatException } }
