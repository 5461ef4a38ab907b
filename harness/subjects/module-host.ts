// The process in which a subject's module runs: JSON cases on stdin, JSON outcomes on descriptor 3.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { messageOf } from "../cannot-run.ts";
import type { Case } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { LineSplitter } from "../files/lines.ts";
import { outcomeOf } from "./module-outcome.ts";
import { isWalk, type SubjectModule, type Walk } from "./subject.ts";
import { resemblesSupports } from "./supports-key.ts";

const ANSWERS = 3;
const FLUSH_AFTER_MS = 20;

const subject = await load(process.argv[2] ?? "").catch((error: unknown) => {
  console.error(messageOf(error));
  process.exit(1);
});
// Its other keys go along, for the harness to notice a misspelt one.
const otherKeys = Object.fromEntries(
  Object.keys(subject)
    .filter(resemblesSupports)
    .map((key) => [key, null]),
);
writeFileSync(ANSWERS, `${JSON.stringify({ ...otherKeys, name: subject.name ?? null, supports: subject.supports })}\n`);

const splitter = new LineSplitter();
for await (const chunk of process.stdin) await answer(splitter.push(chunk));
process.exit(0);

async function load(path: string): Promise<SubjectModule> {
  const loaded = await (/\.[cm]?tsx?$/.test(path) ? importTypeScript(path) : import(pathToFileURL(path).href));
  if (typeof loaded.default?.evaluate !== "function")
    throw new Error("A subject's module must `export default { name, evaluate }`.");
  return loaded.default;
}

// Without jiti's file cache, which would be written into node_modules.
async function importTypeScript(path: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  return createJiti(path, { fsCache: false }).import(path);
}

async function answer(lines: string[]): Promise<void> {
  let unsent = "";
  let sentAt = performance.now();
  for (const line of lines) {
    unsent += `${JSON.stringify(await answerTo(JSON.parse(line)))}\n`;
    // A slow subject must not look like a hung one.
    if (performance.now() - sentAt > FLUSH_AFTER_MS) {
      writeFileSync(ANSWERS, unsent);
      [unsent, sentAt] = ["", performance.now()];
    }
  }
  writeFileSync(ANSWERS, unsent);
}

function answerTo(question: Case): Promise<Outcome> {
  return isWalk(question) ? walk(question) : outcomeOf(evaluate, question);
}

// Loaded late, since every restart of a subject would pay for it.
async function walk(asked: Walk): Promise<Outcome> {
  const hash = await (await import("../sweep/walk.ts")).walkCases(asked, evaluate);
  return hash === undefined ? { unsupported: "not every answer can be hashed" } : { ok: hash };
}

function evaluate(testCase: Case): unknown {
  return subject.evaluate(testCase);
}
