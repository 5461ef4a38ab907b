version: 1
runtime: .NET 11.0.0
icu: 72.1.0.3
profile: net11
cases:
  - { op: parse, type: double, text: "0x1.8p1", styles: "HexFloat", expected: { ok: "3" } }
  - { op: parse, type: double, text: "-0X.8P-1", styles: "Float, AllowHexSpecifier", expected: { ok: "-0.25" } }
  - { op: parse, type: double, text: "0x1.8", styles: "Float, AllowHexSpecifier", expected: { error: FormatException } }
  - { op: parse, type: double, text: "1p0", styles: "Float, AllowHexSpecifier", expected: { error: FormatException } }
  - { op: parse, type: double, text: "0x1.00000000000008p0", styles: "Float, AllowHexSpecifier", expected: { ok: "1" } }
  - { op: parse, type: double, text: "0x1.000000000000080001p0", styles: "Float, AllowHexSpecifier", expected: { ok: "1.0000000000000002" } }
  - { op: parse, type: double, text: "0x1p-1075", styles: "Float, AllowHexSpecifier", expected: { ok: "0" } }
  - { op: parse, type: double, text: "0x1.1p-1075", styles: "Float, AllowHexSpecifier", expected: { ok: "5e-324" } }
  - { op: parse, type: double, text: "0x1p1024", styles: "Float, AllowHexSpecifier", expected: { ok: "Infinity" } }
  - { op: parse, type: double, text: "0x1p99999999999", styles: "Float, AllowHexSpecifier", expected: { ok: "Infinity" } }
  - { op: parse, type: double, text: "NaN", styles: "Float, AllowHexSpecifier", expected: { ok: "NaN" } }
  - { op: parse, type: single, text: "0x1.ffffffp127", styles: "Float, AllowHexSpecifier", expected: { ok: "Infinity" } }
  - { op: parse, type: single, text: "0x1.000003p0", styles: "Float, AllowHexSpecifier", expected: { ok: "1.0000002" } }
  - { op: parse, type: double, text: "0x1p0", styles: "HexNumber", expected: { error: ArgumentException } }
  - { op: parse, type: double, text: "0x1.8p0", styles: "AllowExponent, AllowHexSpecifier", expected: { error: FormatException } }
  - { op: parse, type: decimal, text: "0x1p0", styles: "Float, AllowHexSpecifier", expected: { error: ArgumentException } }
  - { op: parse, type: double, text: "-0x1,8p−1", styles: "Float, AllowHexSpecifier", culture: sv-SE, expected: { ok: "-0.75" } }
  - { op: parse, type: double, text: "0x1 8p0", styles: "Float, AllowHexSpecifier", numberFormat: { numberDecimalSeparator: "\u00A0" }, expected: { error: FormatException } }
  - { op: parse, type: decimal, text: "1\u00A0234", culture: fr-FR, expected: { ok: "1234" } }
  - { op: parse, type: decimal, text: "1\u202F234", culture: sv-SE, expected: { ok: "1234" } }
  - { op: parse, type: int32, text: "1\u00A0234", styles: "Number", numberFormat: { numberGroupSeparator: " " }, expected: { ok: "1234" } }
  - { op: parse, type: int32, text: " -2", styles: "AllowLeadingSign", numberFormat: { negativeSign: "\u00A0-" }, expected: { ok: "-2" } }
  - { op: parse, type: double, text: "", numberFormat: { nanSymbol: "" }, expected: { error: FormatException } }
  - { op: parse, type: double, text: "NaN ", numberFormat: { nanSymbol: "NaN " }, expected: { ok: "NaN" } }
  - { op: parse, type: int32, text: "+-1", numberFormat: { negativeSign: "+-" }, expected: { ok: "-1" } }
  - { op: parse, type: double, text: "1E\u00A0-1", numberFormat: { negativeSign: "\u00A0-", positiveSign: "\u00A0" }, expected: { ok: "0.1" } }
  - { op: parse, type: double, text: "-1", numberFormat: { negativeSign: "-\u0000" }, expected: { error: FormatException } }
  - { op: parse, type: double, text: "1\u00005", numberFormat: { numberDecimalSeparator: "\u0000" }, expected: { ok: "1.5" } }
  - { op: parse, type: biginteger, text: "1\u0000", styles: "HexNumber", expected: { error: FormatException } }
  - { op: parse, type: biginteger, text: "1\u0000", styles: "BinaryNumber", expected: { error: FormatException } }
  - { op: parse, type: biginteger, text: "1", styles: "BinaryNumber, AllowLeadingSign", expected: { error: ArgumentException } }
  - { op: parse, type: int32, text: "-1", numberFormat: { negativeSign: "−", positiveSign: "-" }, expected: { ok: "1" } }
  - { op: parse, type: int32, text: "--1", numberFormat: { negativeSign: "‒", positiveSign: "--" }, expected: { ok: "1" } }
