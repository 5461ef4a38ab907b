version: 1
runtime: .NET 9.0.20
icu: 72.1.0.3
profile: net9
cases:
  - { op: remainder, type: decimal, a: "3151802629", b: "0.733836234893448920853", expected: { ok: "0.006755510809442385920" } }
