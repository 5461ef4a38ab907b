version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: divide, type: decimal, a: "-316912650057057350374175.8020", b: "40000000000000000000000000", expected: { ok: "-0.007922816251426433759354395" } }
  - { op: remainder, type: decimal, a: "3151802629", b: "0.733836234893448920853", expected: { ok: "0.006755510809442385920" } }
  - { op: remainder, type: decimal, a: "75244316092092880", b: "0.0020395012743558275819", expected: { ok: "0.0000482106351594989640" } }
