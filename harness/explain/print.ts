import pc from "picocolors";
import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";
import { describeCase } from "../cases/describe.ts";
import { describeOutcome, type Outcome } from "../cases/outcome.ts";
import { splitAtDifference } from "../findings/difference.ts";
import { nameHiddenCharacters, quoteVisibly, shorten, visible } from "../text/visible.ts";
import type { Explanation, Output, Result } from "./explain.ts";

const MAX_OUTPUT_LENGTH = 1200;

/** Everything but the code wraps at `width`. The code is for one case: the first that has a cause, or the first. */
export function printExplanation({ values, results, notes }: Explanation, width: number): string {
  const shown = results.find(({ causes }) => causes.length > 0) ?? results[0];
  const forWhich = results.length > 1 ? ` for ${quoteVisibly(shown?.case.format ?? "")}` : "";
  const blocks = [
    ...notes.map((note) => pc.yellow(hang("", note, width))),
    ...values.map(({ type, value, anatomy }) =>
      [
        pc.bold(hang("", `${type} ${visible(shorten(value, 200))}`, width)),
        ...table(Object.entries(anatomy), width),
      ].join("\n"),
    ),
    ...results.map((result) => printResult(result, width)),
    `${pc.bold(`C#${forWhich}`)}\n${shown?.csharp.replace(/^(?=.)/gm, "  ")}`,
    `${pc.bold(`TypeScript${forWhich}`)}\n${shown?.typescript.replace(/^(?=.)/gm, "  ")}`,
  ];
  return `${blocks.join("\n\n")}\n`;
}

function printResult({ case: testCase, outputs, causes }: Result, width: number): string {
  const heading =
    testCase.op === "format" && testCase.format && !testCase.numberFormat
      ? `${visible(testCase.format)}${testCase.culture ? ` in ${testCase.culture}` : ""}`
      : describeCase(testCase);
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

/** Wrapped, with later lines under the start of the text. */
function hang(lead: string, text: string, width: number): string {
  const room = Math.max(width - lead.length, 20);
  return (
    lead +
    (stringWidth(text) <= room
      ? text
      : wrapAnsi(text, room, { hard: true }).replaceAll("\n", `\n${" ".repeat(lead.length)}`))
  );
}
