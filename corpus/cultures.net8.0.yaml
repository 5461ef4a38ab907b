version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: format, type: biginteger, value: "100000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000", format: "C", numberFormat: { negativeInfinitySymbol: "+", currencyDecimalDigits: 6, currencyGroupSeparator: "_", currencyGroupSizes: [], currencyPositivePattern: 2, currencyNegativePattern: 11, percentPositivePattern: 1 }, expected: { error: IndexOutOfRangeException } }
  - { op: format, type: biginteger, value: "710617518836", format: "E13\u0000", numberFormat: { negativeSign: "+", negativeInfinitySymbol: "$", numberDecimalDigits: 1, numberDecimalSeparator: "::", numberGroupSizes: [ 9 ], currencyDecimalDigits: 4, currencyDecimalSeparator: "٫", percentGroupSeparator: "+", percentGroupSizes: [ 9 ], percentNegativePattern: 9 }, expected: { ok: "7::1061751883600E+011" } }
  - { op: format, type: decimal, value: "-1275.3055", format: "P1", numberFormat: { negativeSign: "‒", numberDecimalDigits: 2, numberDecimalSeparator: ".", numberNegativePattern: 3, percentNegativePattern: 3 }, expected: { ok: "%‒127,530.6" } }
  - { op: format, type: double, value: "0.031249999999999997", format: "P", numberFormat: { negativeSign: "%", currencyGroupSizes: [ 2, 3, 0 ], percentSymbol: "*", percentDecimalDigits: 2, percentGroupSeparator: " ", percentPositivePattern: 3 }, expected: { ok: "* 3.12" } }
  - { op: format, type: double, value: "49.082205", format: "E", numberFormat: { positiveSign: "", nanSymbol: " ", numberGroupSeparator: "’", numberNegativePattern: 0, currencyDecimalDigits: 6, currencyNegativePattern: 3, percentGroupSizes: [ 0 ], percentNegativePattern: 4 }, expected: { ok: "4.908221E001" } }
