import * as library from "../../src/index.ts";
import { type Argument, type Case, hasProvider, isTime, OPERANDS, typeOfOperand } from "../cases/case.ts";
import { evaluate } from "./evaluate.ts";
import { capitalized, csharpEnum, csharpValue, literal, typescriptValue } from "./spelling.ts";
import { operationOf } from "./table.ts";

const ECHO = `sealed record Echo(IFormatProvider Culture, Func<object, bool> Takes) : IFormatProvider, ICustomFormatter
{
    public object GetFormat(Type type) => type == typeof(ICustomFormatter) ? this : Culture.GetFormat(type);
    public string Format(string format, object item, IFormatProvider _) => Takes(item) ? $"<{format ?? "none"}>" : null;
}`;

const EXPORTS = {
  "dotnet-parity": Object.keys(library),
  "dotnet-parity/json": ["parseJson", "stringifyJson"],
  "dotnet-parity/zones": ["getTimeZone"],
};

const NAMESPACES: readonly [name: string, uses: RegExp][] = [
  ["System.Globalization", /CultureInfo|Styles/],
  ["System.Numerics", /BigInteger/],
  ["System.Text.Json", /Json(Document|Serializer)/],
];

/** A whole C# program that prints the outcome, or throws it. */
export function csharpSnippet(testCase: Case): string {
  const operation = operationOf(testCase);
  const body = [
    ...(testCase.timeZone ? [`// On a machine in the time zone ${testCase.timeZone}.`] : []),
    ...(operation.fields.includes("culture?") ? csharpCulture(testCase) : []),
    // Variables rather than constants, or the compiler would work out an overflow itself.
    ...operandsOf(testCase).map(([name, operand]) => `var ${name} = ${csharpValue(operand)};`),
    `var result = ${operation.csharp(testCase)};`,
    csharpOutput(testCase),
    ...csharpTypes(testCase),
  ].join("\n");
  const usings = NAMESPACES.filter(([, uses]) => uses.test(withoutStrings(body))).map(([name]) => `using ${name};\n`);
  return `${usings.join("")}${usings.length > 0 ? "\n" : ""}${body}`;
}

/** The call on one line, with its values in place. Where a culture has properties set, the statements that it takes. */
export function csharpExpression(testCase: Case): string {
  const { culture, numberFormat } = testCase;
  const operands = operandsOf(testCase).map(([name, operand]) => {
    const spelled = csharpValue(operand);
    return [name, /^[-(]/.test(spelled) ? `(${spelled})` : spelled];
  });
  const provider = culture ? `new CultureInfo("${culture}")` : "CultureInfo.InvariantCulture";
  const names: Record<string, string> = {
    ...Object.fromEntries(operands),
    culture: numberFormat ? "culture" : provider,
  };
  const call = operationOf(testCase)
    .csharp(testCase)
    .replace(/'"'|"(?:[^"\\]|\\.)*"|\b(?:value|a|b|span|culture)\b/g, (word) => names[word] ?? word);
  return [...(numberFormat ? csharpCulture(testCase) : []), call].join(" ");
}

/** A whole TypeScript module that does the same with the library. */
export function typescriptSnippet(testCase: Case, profile: library.ProfileName = "net10"): string {
  const { culture, numberFormat, timeZone } = testCase;
  const shared = [
    ...(hasProvider(testCase) ? ["culture"] : []),
    // Adding moves the wall time, and takes no zone.
    ...(timeZone && testCase.op !== "addTime" ? ["timeZone"] : []),
    ...(profile === "net10" ? [] : [`profile: "${profile}"`]),
  ];
  const options = (...more: string[]) =>
    shared.length + more.length > 0 ? `, { ${[...shared, ...more].join(", ")} }` : "";
  const call = operationOf(testCase).typescript(testCase, options);
  const statements = [
    ...(numberFormat
      ? [
          `const culture = customizeCulture(${culture ? "base" : "invariantCulture"}, ${spellOverrides(numberFormat)}${profile === "net10" ? "" : `, { profile: "${profile}" }`});`,
        ]
      : []),
    ...operandsOf(testCase).map(([name, operand]) => `const ${name} = ${typescriptValue(operand)};`),
    isNegativeZero(testCase)
      ? `const result = ${call};\nconsole.log((result.isNegative ? "-" : "") + result.toString()); // toString hides a zero's sign`
      : `console.log(${call});`,
  ].join("\n");
  const words = new Set(withoutStrings(statements).match(/(?<![.\w])\w+/g));
  const body = (words.has("timeZone") ? `const timeZone = getTimeZone("${timeZone ?? "UTC"}");\n` : "") + statements;
  if (words.has("timeZone")) words.add("getTimeZone");
  const imports = Object.entries(EXPORTS).flatMap(([entry, names]) => {
    const used = names.filter((name) => words.has(name)).sort();
    return used.length > 0 ? [`import { ${used.join(", ")} } from "${entry}";`] : [];
  });
  if (culture) imports.push(`import ${numberFormat ? "base" : "culture"} from "dotnet-parity/cultures/${culture}";`);
  return `${imports.join("\n")}\n\n${body}`;
}

function csharpOutput(testCase: Case): string {
  const result = operationOf(testCase).result(testCase);
  if (result === "string") return "Console.WriteLine(result);";
  if (isTime(result)) return `Console.WriteLine(result.ToString("${result === "timespan" ? "c" : "o"}"));`;
  const text = "result.ToString(CultureInfo.InvariantCulture)";
  return isNegativeZero(testCase)
    ? `Console.WriteLine((decimal.GetBits(result)[3] < 0 ? "-" : "") + ${text}); // ToString hides a zero's sign`
    : `Console.WriteLine(${text});`;
}

function isNegativeZero(testCase: Case): boolean {
  const outcome = operationOf(testCase).result(testCase) === "decimal" ? evaluate(testCase) : {};
  return "ok" in outcome && /^-[0.]+$/.test(String(outcome.ok));
}

/** An amount is written in its place. */
function operandsOf(testCase: Case): [name: string, operand: Argument][] {
  return OPERANDS.flatMap((name) =>
    name === "amount" || testCase[name] === undefined
      ? []
      : [[name, { type: typeOfOperand(testCase, name), value: testCase[name] }]],
  );
}

/** In a program of top-level statements, these come last. */
function csharpTypes({ op, type, value, args = [{ type: type ?? "null", value }] }: Case): string[] {
  const enums = args.flatMap((argument, index) =>
    argument.type === "enum" ? [csharpEnum(argument.value ?? "", index)] : [],
  );
  return (op === "customComposite" ? [...enums, ECHO] : enums).map((declaration) => `\n${declaration}`);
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
