import { expect, test } from "vitest";
import { askOracle } from "../../test/ask.ts";
import { lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";
import { inPackage } from "../files/package-root.ts";
import { blocksOf } from "../run/blocks.ts";
import { evaluate, needsClock } from "./evaluate.ts";
import { csharpSnippet, typescriptSnippet } from "./snippets.ts";
import { OPERATIONS, operationOf } from "./table.ts";
import { sameOutcome } from "./verdict.ts";

// Some of every operation and many more at random, in cultures whose data is the same in any ICU.
const drawn = [...blocksOf({ seed: 1, cases: 20_000 }, { cultures: ["", "de-DE"], timeZones: ["Asia/Kolkata"] })]
  .flat()
  .filter((testCase) => !("unsupported" in evaluate(testCase)) && !needsClock(testCase));
const cases = [
  ...OPERATIONS.flatMap((operation) => drawn.filter((testCase) => operationOf(testCase) === operation).slice(0, 3)),
  ...drawn.slice(0, 300),
  { op: "add", type: "decimal", a: "-1", b: "1" },
];

/** C# writes `True`. */
function misses(expected, printed) {
  const plain = (testCase, outcome) => {
    // Cases name what the serializer's exception wraps.
    if (outcome.error === "JsonException")
      return { error: testCase.op === "toJson" ? "ArgumentException" : "FormatException" };
    return operationOf(testCase).result(testCase) === "boolean" ? { ok: outcome.ok.toLowerCase() } : outcome;
  };
  expect(printed).toHaveLength(cases.length);
  return cases
    .map((testCase, index) => [testCase, plain(testCase, expected[index]), plain(testCase, printed[index])])
    .filter((comparison) => !sameOutcome(...comparison));
}

test.skipIf(lacksSdk)(
  "the C# of every operation compiles, and gives the oracle's outcome",
  { tags: "slow" },
  async () => {
    const snippets = cases.map(csharpSnippet);
    // A namespace for each, so that it has just the usings that it asks for.
    const programs = snippets.map(
      (code, index) =>
        `namespace N${index} { ${code.match(/^using .*/gm)?.join("") ?? ""} static class P { public static void Run() {
Environment.SetEnvironmentVariable("TZ", "${cases[index].timeZone ?? "UTC"}"); TimeZoneInfo.ClearCachedData();
${`${code.replace(/^using .*/gm, "")}\n\n`.replace(/\n\n(?=\[Flags]|enum |sealed |$)/, "\n} }\n")} }`,
    );
    const here = Workspace.forTest({
      "Snippets.csproj": `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup></Project>`,
      "Program.cs": `foreach (var run in new Action[] { ${snippets.map((_, index) => `N${index}.P.Run`)} }) {
  var (output, printed) = (Console.Out, new StringWriter { NewLine = "" });
  Console.SetOut(printed);
  try { run(); output.WriteLine("{\\"ok\\":\\"" + string.Concat(printed.ToString().Select(unit => $"\\\\u{(int)unit:x4}")) + "\\"}"); }
  catch (Exception thrown) { output.WriteLine($"{{\\"error\\":\\"{thrown.GetType().Name}\\"}}"); }
  Console.SetOut(output);
}\n${programs.join("\n")}`,
    });
    const built = await here.exec("dotnet", ["build", "--disable-build-servers", "-o", "out"]);
    expect(built.stdout).toContain("0 Error(s)");
    const { stdout } = await here.exec("dotnet", ["out/Snippets.dll"], { env: { TZ: "UTC" } });
    expect(
      misses(
        await askOracle(cases),
        stdout.split(/\r?\n/).map((line) => JSON.parse(line)),
      ),
    ).toEqual([]);
  },
);

test("the TypeScript of every operation type-checks, and gives the library's outcome", async () => {
  const here = Workspace.forTest({
    ...Object.fromEntries(cases.map((testCase, index) => [`${index}.mts`, typescriptSnippet(testCase)])),
    "tsconfig.json": '{ "compilerOptions": { "strict": true, "module": "nodenext", "target": "es2022" } }',
    "main.mjs": `const outcomes = [];
console.log = (result) => outcomes.push({ ok: Object.is(result, -0) ? "-0" : /^(Date|TimeOnly)/.test(result.constructor.name) ? result.toString("o") : String(result) });
for (let index = 0; index < ${cases.length}; index++) await import(\`./\${index}.mjs\`).catch(({ name }) => outcomes.push({ error: name }));
process.stdout.write(JSON.stringify(outcomes));`,
  }).linkPackage();
  expect((await here.exec("tsc", [], { preferLocal: true, localDir: inPackage() })).stdout).toBe("");
  const { stdout } = await here.exec("node", ["main.mjs"]);
  expect(
    misses(
      cases.map((testCase) => evaluate(testCase)),
      JSON.parse(stdout),
    ),
  ).toEqual([]);
});
