version: 1
runtime: Mono 6.8.0.105
icu: none
profile: legacy
cases:
  - { op: format, type: biginteger, value: "-9286179990276", format: "P", numberFormat: { positiveSign: "e", currencyGroupSeparator: "\u00A0", percentSymbol: "−", percentNegativePattern: 2 }, expected: { ok: "-−928,617,999,027,600.00" } }
  - { op: format, type: decimal, value: "-0.000008640932140389999999999", format: "P", numberFormat: { negativeSign: "~", positiveSign: ".", negativeInfinitySymbol: "EUR", percentDecimalDigits: 1, percentDecimalSeparator: "1", percentGroupSizes: [ 3, 3, 1 ], percentPositivePattern: 2, percentNegativePattern: 9 }, expected: { ok: "%010" } }
  - { op: format, type: decimal, value: "-0.208368", format: "P", numberFormat: { negativeSign: "\u00A0-", numberDecimalSeparator: "::", percentSymbol: "$", percentDecimalSeparator: ".", percentGroupSeparator: "’", percentPositivePattern: 2, percentNegativePattern: 10 }, expected: { ok: "$ \u00A0-20.84" } }
  - { op: format, type: double, value: "-3.7739470587048794e+108", format: "P", numberFormat: { negativeInfinitySymbol: "", percentSymbol: " ", percentDecimalDigits: 4, percentDecimalSeparator: "E", percentGroupSizes: [ 9 ], percentPositivePattern: 0, percentNegativePattern: 8 }, expected: { ok: "377,394705870,488000000,000000000,000000000,000000000,000000000,000000000,000000000,000000000,000000000,000000000,000000000E0000  -" } }
