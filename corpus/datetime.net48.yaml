version: 1
runtime: Mono 6.8.0.105
icu: none
profile: legacy
cases:
  - { op: addTime, type: datetime, value: "1950-12-11T16:26:12.5558812Z", unit: seconds, amount: "1e-7", expected: { ok: "1950-12-11T16:26:12.5558812Z" } }
  - { op: addTime, type: datetime, value: "2024-03-07T00:00:00.0000000", unit: days, amount: "NaN", expected: { error: ArgumentOutOfRangeException } }
  - { op: addTime, type: datetime, value: "2037-02-17T05:07:44.9200000", unit: hours, amount: "1976", expected: { ok: "2037-05-10T13:07:44.9200000" } }
  - { op: addTime, type: datetime, value: "3968-03-31T01:50:06.1000000", unit: days, amount: "-412660", expected: { ok: "2838-06-03T01:50:06.1000000" } }
  - { op: format, type: datetime, value: "9060-12-30T05:01:47.0000007Z", format: "r", expected: { ok: "Sun, 30 Dec 9060 05:01:47 GMT" } }
