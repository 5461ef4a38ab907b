import * as library from "../../src/index.ts";
import { type Case, hasProvider, operandType } from "../cases/case.ts";
import { evaluate } from "./evaluate.ts";
import { capitalized, csharpValue, literal, typescriptValue } from "./spelling.ts";
import { operationOf } from "./table.ts";

const OPERANDS = ["value", "a", "b"] as const;

const NAMESPACES: readonly [name: string, uses: RegExp][] = [
  ["System.Globalization", /CultureInfo/],
  ["System.Numerics", /BigInteger/],
  ["System.Text.Json", /Json(Document|Serializer)/],
];

/** A whole C# program that prints the outcome, or throws it. */
export function csharpSnippet(testCase: Case): string {
  const operation = operationOf(testCase);
  const body = [
    ...(operation.fields.includes("culture?") ? csharpCulture(testCase) : []),
    // Variables rather than constants, or the compiler would work out an overflow itself.
    ...operandsOf(testCase).map(
      ([name, value]) => `var ${name} = ${csharpValue({ type: operandType(testCase), value })};`,
    ),
    `var result = ${operation.csharp(testCase)};`,
    csharpOutput(testCase),
  ].join("\n");
  const usings = NAMESPACES.filter(([, uses]) => uses.test(withoutStrings(body))).map(([name]) => `using ${name};\n`);
  return `${usings.join("")}${usings.length > 0 ? "\n" : ""}${body}`;
}

/** The call on one line, with its values in place. Where a culture has properties set, the statements that it takes. */
export function csharpExpression(testCase: Case): string {
  const { culture, numberFormat } = testCase;
  const operands = operandsOf(testCase).map(([name, value]) => {
    const spelled = csharpValue({ type: operandType(testCase), value });
    return [name, /^[-(]/.test(spelled) ? `(${spelled})` : spelled];
  });
  const provider = culture ? `new CultureInfo("${culture}")` : "CultureInfo.InvariantCulture";
  const names: Record<string, string> = {
    ...Object.fromEntries(operands),
    culture: numberFormat ? "culture" : provider,
  };
  const call = operationOf(testCase)
    .csharp(testCase)
    .replace(/'"'|"(?:[^"\\]|\\.)*"|\b(?:value|a|b|culture)\b/g, (word) => names[word] ?? word);
  return [...(numberFormat ? csharpCulture(testCase) : []), call].join(" ");
}

/** A whole TypeScript module that does the same with the library. */
export function typescriptSnippet(testCase: Case, profile: library.ProfileName = "net10"): string {
  const { culture, numberFormat } = testCase;
  const shared = [
    ...(hasProvider(testCase) ? ["culture"] : []),
    ...(profile === "net10" ? [] : [`profile: "${profile}"`]),
  ];
  const options = (...more: string[]) =>
    shared.length + more.length > 0 ? `, { ${[...shared, ...more].join(", ")} }` : "";
  const call = operationOf(testCase).typescript(testCase, options);
  const body = [
    ...(numberFormat
      ? [
          `const culture = customizeCulture(${culture ? "base" : "invariantCulture"}, ${spellOverrides(numberFormat)}${profile === "net10" ? "" : `, { profile: "${profile}" }`});`,
        ]
      : []),
    ...operandsOf(testCase).map(
      ([name, value]) => `const ${name} = ${typescriptValue({ type: operandType(testCase), value })};`,
    ),
    isNegativeZero(testCase)
      ? `const result = ${call};\nconsole.log((result.isNegative ? "-" : "") + result.toString()); // toString hides a zero's sign`
      : `console.log(${call});`,
  ].join("\n");
  const words = new Set(withoutStrings(body).match(/(?<![.\w])\w+/g));
  const imports = [
    `import { ${Object.keys(library)
      .filter((name) => words.has(name))
      .sort()
      .join(", ")} } from "dotnet-parity";`,
  ];
  if (culture) imports.push(`import ${numberFormat ? "base" : "culture"} from "dotnet-parity/cultures/${culture}";`);
  return `${imports.join("\n")}\n\n${body}`;
}

function csharpOutput(testCase: Case): string {
  const result = operationOf(testCase).result(testCase);
  if (result === "string") return "Console.WriteLine(result);";
  if (result === "datetime") return 'Console.WriteLine(result.ToString("o"));';
  const text = "result.ToString(CultureInfo.InvariantCulture)";
  return isNegativeZero(testCase)
    ? `Console.WriteLine((decimal.GetBits(result)[3] < 0 ? "-" : "") + ${text}); // ToString hides a zero's sign`
    : `Console.WriteLine(${text});`;
}

function isNegativeZero(testCase: Case): boolean {
  const outcome = operationOf(testCase).result(testCase) === "decimal" ? evaluate(testCase) : {};
  return "ok" in outcome && /^-[0.]+$/.test(String(outcome.ok));
}

function operandsOf(testCase: Case): [name: string, text: string][] {
  return OPERANDS.flatMap((name) => (testCase[name] === undefined ? [] : [[name, testCase[name]]]));
}

function csharpCulture({ culture, numberFormat }: Case): string[] {
  if (!culture && !numberFormat) return ["var culture = CultureInfo.InvariantCulture;"];
  const settings = Object.entries(numberFormat ?? {}).map(([property, value]) => {
    const spelled = Array.isArray(value)
      ? `new int[] { ${value.join(", ")} }`
      : typeof value === "string"
        ? literal(value)
        : value;
    return `culture.NumberFormat.${property === "nanSymbol" ? "NaNSymbol" : capitalized(property)} = ${spelled};`;
  });
  return [`var culture = new CultureInfo("${culture ?? ""}", useUserOverride: false);`, ...settings];
}

function spellOverrides(overrides: object): string {
  const settings = Object.entries(overrides).map(
    ([name, value]) => `${name}: ${typeof value === "string" ? literal(value) : JSON.stringify(value)}`,
  );
  return `{ ${settings.join(", ")} }`;
}

function withoutStrings(code: string): string {
  return code.replace(/'"'|"(?:[^"\\]|\\.)*"/g, "");
}
