import type { ProfileName } from "../../src/index.ts";
import { type Case, MAX_CASE_LENGTH } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { isJsonArray, parseLine } from "../corpus/json-file.ts";
import { LineSplitter, MAX_LINE_LENGTH } from "../files/lines.ts";
import { tryReadCase } from "../operations/read-case.ts";
import type { Runtime } from "../oracle/runtimes.ts";
import { openSubject } from "../run/open-subject.ts";
import type { Subject } from "../subjects/subject.ts";
import { figure } from "../text/count.ts";
import { visible } from "../text/visible.ts";
import { log, print } from "./terminal.ts";

interface EvalFlags {
  readonly subject: string;
  readonly runtime?: Runtime;
  readonly profile?: ProfileName;
  readonly timeout: number;
}

/** Answers whatever has arrived before it waits for more, so that it can be an `exec:` subject itself. */
export async function evalCommand({ subject: spec, runtime, profile = "net10", timeout }: EvalFlags): Promise<void> {
  const subject = await openSubject(
    { subject: runtime ? `dotnet:${runtime.id}` : spec, profile, timeoutMs: timeout },
    log,
  );
  const warned = new Set<string>();
  try {
    for await (const lines of arrivingLines()) {
      if (!(await write(await answerLines(lines, subject, warned)))) return;
    }
  } finally {
    await subject.close();
  }
}

/** Input that opens as an array is held back to its end, and then makes a line of each item. */
async function* arrivingLines(): AsyncGenerator<string[]> {
  const splitter = new LineSplitter();
  const held: string[][] = [];
  let first: string | undefined;
  for await (const chunk of process.stdin) {
    const lines = splitter.push(chunk);
    first ??= lines.find((line) => line.trim() !== "");
    if (first !== undefined && /^\s*\[\s*(\{|$)/.test(first)) held.push(lines);
    else yield lines;
  }
  const rest = [...held.flat(), ...splitter.end()];
  const text = rest.join("\n");
  const whole = isJsonArray(text) ? parseLine(text) : undefined;
  yield whole && "record" in whole ? (whole.record as unknown[]).map((item) => JSON.stringify(item)) : rest;
}

async function answerLines(lines: string[], subject: Subject, warned: Set<string>): Promise<Outcome[]> {
  const records = lines.filter((line) => line.trim() !== "").map((line) => readLine(line, warned));
  const answers = (await subject.answer(records.filter((record) => "op" in record))).values();
  return records.map((record) => ("op" in record ? (answers.next().value as Outcome) : record));
}

function readLine(line: string, warned: Set<string>): Case | { readonly invalid: string } {
  if (line.length > MAX_LINE_LENGTH)
    return { invalid: `the case is past the limit of ${figure(MAX_CASE_LENGTH)} characters.` };
  const parsed = parseLine(line);
  const read = "invalid" in parsed ? parsed : tryReadCase(parsed.record);
  if ("invalid" in read) return read;
  const warnOnce = (topic: string, message: string) => {
    if (!warned.has(topic)) log(`warning: ${message}`);
    warned.add(topic);
  };
  for (const [field, message] of read.strayFields) warnOnce(field, `${message} It is ignored.`);
  if (line.includes("\ufffd")) warnOnce("\ufffd", "a line has U+FFFD, so the input is probably not UTF-8 or UTF-16.");
  return read.testCase;
}

/** Waits until it is written, and says whether anyone is still reading. */
function write(outcomes: Outcome[]): Promise<boolean> {
  const text = outcomes.map((outcome) => `${visible(JSON.stringify(outcome))}\n`).join("");
  print(text);
  return new Promise((resolve) => process.stdout.write("", (error) => resolve(!error)));
}
