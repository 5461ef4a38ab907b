// The manual's page of .NET's rules, from the catalogue and the oracle. A test keeps the two the same.
import type { Case } from "../harness/cases/case.ts";
import { describeOutcome, type Outcome } from "../harness/cases/outcome.ts";
import { CHAPTERS } from "../harness/causes/catalogue.ts";
import type { Rule } from "../harness/causes/rule.ts";
import { VERSION_RULES } from "../harness/causes/rules/versions.ts";
import { csharpExpression } from "../harness/operations/snippets.ts";
import { openOracle } from "../harness/oracle/oracle.ts";
import { DEFAULT_RUNTIME } from "../harness/oracle/runtimes.ts";

const INTRODUCTION = `# The rules of .NET

What a port has to do, rule by rule. A run names [the rules that a subject breaks](causes.md) in these words, and a cause's
id starts with its rule's. The answers are those of .NET 10, in the invariant culture unless another is named.
\`npm run docs:rules\` writes this page from \`harness/causes/rules/\` and the oracle.`;

export async function rulesPage(): Promise<string> {
  const examples = Object.values(CHAPTERS).flatMap((rules) => rules.flatMap((rule) => rule.examples));
  const oracle = await openOracle(DEFAULT_RUNTIME, console.error);
  const outcomes = await oracle.answer(examples).finally(oracle.close);
  const lineOf = (example: Case) => {
    const call = csharpExpression(example)
      .replace(/, CultureInfo\.InvariantCulture|CultureInfo\.InvariantCulture(, )?/g, "")
      .replace(/(?<=\d"), DateTimeStyles\.RoundtripKind/g, "");
    return `${call.replace(/0{60,}/, "0…0")} // ${describeOutcome(outcomes[examples.indexOf(example)] as Outcome)}`;
  };
  const sectionOf = (rule: Rule) =>
    `### ${rule.name} (\`${rule.id}\`)\n\n${rule.words}\n\n\`\`\`cs\n${rule.examples.map(lineOf).join("\n")}\n\`\`\``;
  const chapters = Object.entries(CHAPTERS).flatMap(([heading, rules]) => [
    `## ${heading}`,
    ...(rules === VERSION_RULES
      ? ["[Versions](versions.md#changes) has each runtime's own answers to cases like these."]
      : []),
    ...rules.map(sectionOf),
  ]);
  return `${[INTRODUCTION, ...chapters].join("\n\n")}\n`;
}
