// Records every culture that the pinned oracle knows, and their calendars, into src/culture/data.json.
import { inPackage } from "../harness/files/package-root.ts";
import { writeAtomically } from "../harness/files/write.ts";
import { PINNED_ICU } from "../harness/oracle/build.ts";
import { openOracle } from "../harness/oracle/oracle.ts";
import { DEFAULT_RUNTIME } from "../harness/oracle/runtimes.ts";
import { quoteVisibly, visible } from "../harness/text/visible.ts";
import { type Culture, invariantCulture } from "../src/index.ts";

const oracle = await openOracle(DEFAULT_RUNTIME, console.error, "pinned");
const cultures: Culture[] = [];
const listed = await oracle.cultureNames();
// .NET lists Chinese only with its script, as in zh-Hans-CN, but zh-CN is the name that programs use.
const unlisted = ["zh-CN", "zh-HK", "zh-MO", "zh-SG", "zh-TW"];
for (const name of [...listed, ...unlisted].sort()) cultures.push(await oracle.culture(name));
await oracle.close();
if (oracle.identity.icu !== PINNED_ICU)
  throw new Error(`The oracle has ICU ${oracle.identity.icu}, not the pinned ${PINNED_ICU}.`);

writeAtomically(inPackage("src", "culture", "data.json"), pack(cultures));
console.log(`Recorded ${cultures.length} cultures from ${oracle.identity.runtime} with ICU ${PINNED_ICU}.`);

/** The JSON of a `CultureTable`, an item a line. */
function pack(all: Culture[]): string {
  const numberColumns = Object.keys(invariantCulture.numberFormat);
  const dateColumns = Object.keys(invariantCulture.dateTimeFormat);
  const [values, numberRows, dateRows, calendarTables] = [
    new Map<string, number>(),
    new Map<string, number>(),
    new Map<string, number>(),
    new Map<string, number>(),
  ];
  const rowOf = (data: object, columns: string[]) =>
    columns.map((column) => indexIn(values, Reflect.get(data, column)));
  const entries = all.map(({ name, numberFormat, dateTimeFormat }) => {
    const calendars = dateTimeFormat.gregorian ? [dateTimeFormat, dateTimeFormat.gregorian] : [dateTimeFormat];
    if (dateTimeFormat.calendarTable) indexIn(calendarTables, dateTimeFormat.calendarTable);
    const rows = [
      indexIn(numberRows, rowOf(numberFormat, numberColumns)),
      ...calendars.map((dates) => indexIn(dateRows, rowOf(dates, dateColumns))),
    ];
    return `${quoteVisibly(name)}:[${rows}]`;
  });
  const list = (items: Map<string, number>) => `[\n${[...items.keys()].join(",\n")}\n]`;
  return `{
"source":"Unicode CLDR, through ICU ${PINNED_ICU} and ${oracle.identity.runtime}. See NOTICE.md.",
"numberColumns":${JSON.stringify(numberColumns)},
"dateColumns":${JSON.stringify(dateColumns)},
"values":${list(values)},
"numberRows":${list(numberRows)},
"dateRows":${list(dateRows)},
"calendars":${list(calendarTables)},
"cultures":{\n${entries.join(",\n")}\n}
}
`;
}

function indexIn(distinct: Map<string, number>, item: unknown): number {
  const json = visible(JSON.stringify(item));
  const index = distinct.get(json) ?? distinct.size;
  distinct.set(json, index);
  return index;
}
