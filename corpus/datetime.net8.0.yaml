version: 1
runtime: .NET 8.0.31
icu: 72.1.0.3
profile: net8
cases:
  - { op: addTime, type: datetime, value: "2024-03-07T00:00:00.0000000", unit: days, amount: "NaN", expected: { error: ArgumentOutOfRangeException } }
  - { op: format, type: datetime, value: "0099-12-31T16:54:28.6661011", format: "R", expected: { ok: "Thu, 31 Dec 0099 16:54:28 GMT" } }
  - { op: format, type: datetime, value: "0780-04-29T00:02:41.1300000", format: "MMMM/MTmm", expected: { ok: "April/4T02" } }
  - { op: format, type: datetime, value: "1582-10-10T05:58:54.0069920", format: "dd MMM yyyy", expected: { ok: "10 Oct 1582" } }
  - { op: fromJson, type: datetime, text: "0783-03-05", expected: { ok: "0783-03-05T00:00:00.0000000" } }
  - { op: fromJson, type: datetime, text: "1991-09-01T00:22:37.227-13:00", expected: { ok: "1991-09-01T13:22:37.2270000Z" } }
  - { op: fromJson, type: datetime, text: "2017-12-19T23:41:11.1584000+14:00", expected: { ok: "2017-12-19T09:41:11.1584000Z" } }
  - { op: fromParts, type: datetime, text: "2014,3,32,12,29,44,0", expected: { error: ArgumentOutOfRangeException } }
  - { op: fromParts, type: datetime, text: "493,12,0,23,59,59,999", expected: { error: ArgumentOutOfRangeException } }
