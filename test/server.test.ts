import { readFileSync } from "node:fs";
import type { ResultPromise } from "execa";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { getCulture } from "../src/cultures.ts";
import { cultureFromJson, DateTime, Decimal, decimalFromProtobuf, decimalToProtobuf } from "../src/index.ts";
import { parseJson, stringifyJson } from "../src/json.ts";
import { lacksSdk } from "./requirements.ts";
import { Workspace } from "./workspace.ts";

const INVOICES = [
  {
    id: "int64",
    issued: "datetimeoffset",
    created: "datetime",
    due: "dateonly",
    cutoff: "timeonly",
    term: "timespan",
    lines: [{ price: "decimal", discount: "decimal?" }],
  },
];

/** The JSON has neither the name of the era nor the months of the calendar. */
const BASES = { "th-TH": "th", "fa-IR": "ps" };

describe.skipIf(lacksSdk)("with a real ASP.NET Core server", () => {
  let here: Workspace;
  let server: ResultPromise;
  let address: string;

  beforeAll(async () => {
    here = new Workspace();
    for (const name of ["Server.csproj", "Program.cs"]) here.write(name, readFileSync(`test/server/${name}`));
    expect((await here.exec("dotnet", ["build", "--disable-build-servers", "-o", "out"])).stdout).toContain(
      "0 Error(s)",
    );
    server = here.exec("dotnet", ["out/Server.dll", "--urls", "http://127.0.0.1:0"]);
    address = await new Promise((resolve, reject) => {
      server.stdout.on("data", (chunk) => /http:\S+/.test(chunk) && resolve(/http:\S+/.exec(chunk)[0]));
      server.then(({ stderr }) => reject(new Error(stderr)));
    });
  }, 120_000);

  afterAll(async () => {
    server?.kill();
    await server;
    here.remove();
  });

  async function ask(path, body) {
    const response = await fetch(
      address + path,
      body && { method: "POST", headers: { "content-type": "application/json" }, body },
    );
    expect(response.status).toBe(200);
    return response.text();
  }

  function totalled(invoice) {
    const amounts = invoice.lines.map(({ price, quantity, discount }) =>
      price
        .multiply(quantity)
        .multiply(Decimal.one.subtract(discount ?? 0))
        .round(2),
    );
    return {
      invoice,
      total: amounts.reduce((sum, amount) => sum.add(amount), Decimal.zero),
      expires: invoice.issued.add(invoice.term),
    };
  }

  test("invoices come back with every value and total equal to the server's own", async () => {
    const invoices = parseJson(await ask("/invoices"), INVOICES);
    expect(invoices).toHaveLength(300);
    expect(JSON.parse(await ask("/totals", stringifyJson(invoices.map(totalled))))).toEqual([]);
  });

  test("the server notices what JSON.parse loses", async () => {
    const invoices = parseJson(JSON.stringify(JSON.parse(await ask("/invoices"))), INVOICES);
    expect(JSON.parse(await ask("/totals", stringifyJson(invoices.map(totalled)))).length).toBeGreaterThan(250);
  });

  test("decimals cross as protobuf-net's own fields", async () => {
    const word = fc.oneof(fc.constant(0), fc.integer());
    const values = fc
      .sample(fc.tuple(word, word, word, fc.boolean(), fc.nat(28)), { seed: 1, numRuns: 500 })
      .map((parts) => Decimal.fromParts(...parts));
    const bits = values.map((value) => value.getBits());
    expect(values.filter(({ sign, scale }) => sign === 0 && scale > 0).length).toBeGreaterThan(10);
    const fields = parseJson(await ask("/protobuf/fields", JSON.stringify(bits)), [{ lo: "uint64" }]);
    expect(fields).toEqual(values.map(decimalToProtobuf));
    expect(fields.map((message) => decimalFromProtobuf(message).getBits())).toEqual(bits);
    expect(JSON.parse(await ask("/protobuf/bits", stringifyJson(values.map(decimalToProtobuf))))).toEqual(bits);
  });

  test.for(["de-DE", "ru-RU", "th-TH", "fa-IR"])(
    "a serialised DateTimeFormatInfo makes the culture %s",
    async (name) => {
      const culture = cultureFromJson(await ask(`/dates/${name}`), BASES[name] && getCulture(BASES[name]));
      expect(DateTime.fromJSON("2024-03-07").toString("D", { culture })).toBe(await ask(`/dates/${name}/long`));
    },
  );
});

test.each([
  [{ lo: "18446744073709551615", hi: 1, signScale: 3 }, "-3689348814741910323.1"],
  [{ lo: { low: -1, high: -1, unsigned: true } }, "18446744073709551615"],
  [{ signScale: 4 }, "0.00"],
  [null, "0"],
])("the message %j is read as a protobuf library hands it over", (message, text) => {
  expect(`${decimalFromProtobuf(message)}`).toBe(text);
});

test.each([
  [{ lo: 2 ** 60 }, "lo must be a safe integer or a bigint"],
  [{ lo: 1, sign_scale: 2 }, 'has the key "sign_scale"'],
  [{ signScale: 58 }, "scale"],
])("the message %j is refused", (message, problem) => {
  expect(() => decimalFromProtobuf(message)).toThrow(problem);
});
