import pc from "picocolors";
import stringWidth from "string-width";
import { PROFILE_NAMES } from "../../src/profile.ts";
import { describeCase } from "../cases/describe.ts";
import { describeOutcome, type Outcome } from "../cases/outcome.ts";
import { splitAtDifference } from "../findings/difference.ts";
import { csharpName } from "../operations/spelling.ts";
import { counted } from "../text/count.ts";
import { hang } from "../text/hang.ts";
import { nameHiddenCharacters, quoteVisibly, shorten, visible } from "../text/visible.ts";
import type { Answer } from "./answer.ts";
import type { Output, Result } from "./explain.ts";

const MAX_OUTPUT_LENGTH = 1200;
const MAX_SOURCES = 16;
const MAX_CULTURES = 3;

/** Everything but the code wraps at `width`. The code is for one case: the first that has a cause, or the first. */
export function printAnswer({ values, steps, got, results, remarks, notes }: Answer, width: number): string {
  const ofValue = results.slice(steps.filter(({ result }) => result !== undefined).length);
  const shown = ofValue.find(({ causes }) => causes.length > 0) ?? ofValue[0];
  const forWhich = results.length > 1 ? ` for ${quoteVisibly(shown?.case.format ?? "")}` : "";
  const code = (language: string, text: string) => `${pc.bold(language + forWhich)}\n${text.replace(/^(?=.)/gm, "  ")}`;
  const blocks = [
    ...notes.map((note) => pc.yellow(hang("", note, width))),
    ...(got ? [printSources(got, width)] : []),
    ...values.map(({ type, value, anatomy }) =>
      [
        pc.bold(hang("", `${type} ${visible(shorten(value, 200))}`, width)),
        ...table(Object.entries(anatomy), width),
      ].join("\n"),
    ),
    ...steps.map((step, index) =>
      printStep(step, `${index + 1}. ${visible(shorten(step.csharp, 200))}`, results, width),
    ),
    ...ofValue.map((result) => printResult(result, headingOf(result), width)),
    ...remarks.map((remark) => hang("→ ", remark, width)),
    ...(shown ? [code("C#", shown.csharp), code("TypeScript", shown.typescript)] : []),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function printSources({ text, sources }: NonNullable<Answer["got"]>, width: number): string {
  if (sources.length === 0)
    return hang("", `No usual format gives ${quoteVisibly(text)}, in any type, culture or version of .NET.`, width);
  const rows = sources.slice(0, MAX_SOURCES).map(({ type, formats, cultures, profiles }): [string, string] => {
    const others = cultures.length > MAX_CULTURES ? ` and ${counted(cultures.length - MAX_CULTURES, "other")}` : "";
    const where = cultures[0] === "" ? "" : ` in ${cultures.slice(0, MAX_CULTURES).join(", ")}${others}`;
    const versions = profiles.map((profile) =>
      profile === "legacy" ? ".NET Framework and Mono" : profile.replace("net", ".NET "),
    );
    return [
      type,
      `${formats.map(quoteVisibly).join(", ")}${where}, on ${profiles.length === PROFILE_NAMES.length ? "every runtime" : versions.join(", ")}`,
    ];
  });
  return [
    pc.bold(hang("", `By the library, ${quoteVisibly(text)} is what these give`, width)),
    ...table(rows, width),
  ].join("\n");
}

function printStep(
  { type, outcome, result, exactly }: Answer["steps"][number],
  heading: string,
  results: readonly Result[],
  width: number,
): string {
  const asked = results[result ?? -1];
  const stored = exactly ? [hang("  → ", `That ${type} is exactly ${exactly}`, width)] : [];
  if (!asked)
    return [
      pc.bold(hang("", heading, width)),
      ...table([[`as ${csharpName(type)}`, describeOutcome(outcome)]], width),
      ...stored,
    ].join("\n");
  // JavaScript would not have come to this step with the same values.
  const outputs = asked.outputs.filter(({ source }) => source !== "JavaScript");
  const causes = asked.causes.filter((cause) => !cause.startsWith("JavaScript: "));
  return [
    printResult({ ...asked, outputs, causes }, `${heading}  ${pc.dim(describeCase(asked.case))}`, width),
    ...stored,
  ].join("\n");
}

function headingOf({ case: testCase }: Result): string {
  return testCase.op === "format" && testCase.format && !testCase.numberFormat
    ? `${visible(testCase.format)}${testCase.culture ? ` in ${testCase.culture}` : ""}`
    : describeCase(testCase);
}

function printResult({ outputs, causes }: Result, heading: string, width: number): string {
  const texts = outputs.map((output) => marked(output, outputs[0]?.outcome));
  const column = Math.min(
    Math.max(...texts.filter((_, index) => outputs[index]?.roundTrips !== undefined).map((text) => stringWidth(text))),
    40,
  );
  const rows = outputs.map(({ source, differs, roundTrips }, index): [string, string] => {
    const text = texts[index] ?? "";
    const remarks = [
      differs ? pc.red("≠ differs") : "",
      roundTrips === undefined ? "" : pc.dim(roundTrips ? "parses back" : "does not parse back"),
    ].filter(Boolean);
    return [
      source,
      remarks.length > 0
        ? `${text}${" ".repeat(Math.max(column - stringWidth(text), 0))}  ${remarks.join(", ")}`
        : text,
    ];
  });
  const hidden = nameHiddenCharacters(outputs.map(({ outcome }) => ("ok" in outcome ? outcome.ok : "")).join(""));
  const remarks = [...(hidden.length > 0 ? [`Characters: ${hidden.join(", ")}.`] : []), ...causes];
  return [
    pc.bold(hang("", heading, width)),
    ...table(rows, width),
    ...remarks.map((remark) => hang("  → ", remark, width)),
  ].join("\n");
}

function marked({ outcome, differs }: Output, reference: Outcome | undefined): string {
  if ("unsupported" in outcome) return pc.dim(`(${visible(outcome.unsupported)})`);
  if (!(differs && "ok" in outcome && reference && "ok" in reference) || outcome.ok.length > MAX_OUTPUT_LENGTH)
    return describeOutcome(outcome, MAX_OUTPUT_LENGTH);
  const { before, right, after } = splitAtDifference(reference.ok, outcome.ok);
  const inner = (text: string) => quoteVisibly(text).slice(1, -1);
  return `"${inner(before)}${pc.inverse(inner(right))}${inner(after)}"`;
}

function table(rows: [string, string][], width: number): string[] {
  const labelWidth = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, text]) => hang(`  ${label.padEnd(labelWidth)}  `, text, width));
}
