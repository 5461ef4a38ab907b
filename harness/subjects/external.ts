import { resolve } from "node:path";
import { inPackage } from "../files/package-root.ts";
import { visible } from "../text/visible.ts";
import type { Launch } from "./child.ts";
import { readDeclaration } from "./declaration.ts";
import { JSON_LINES } from "./json-lines.ts";
import type { Log, Subject } from "./subject.ts";
import { Supervisor } from "./supervisor.ts";

const MAX_LOGGED_LINES = 20;

export function openCommand(spec: string, command: string, timeoutMs: number, log: Log): Promise<Subject> {
  return open(spec, { command }, timeoutMs, log);
}

/** A module runs in a process of its own, the only place where an endless loop or `process.exit` can be survived. */
export function openModule(spec: string, timeoutMs: number, log: Log): Promise<Subject> {
  const args = [inPackage("dist", "module-host.js"), resolve(spec)];
  return open(spec, { command: process.execPath, args, hasAnswerPipe: true }, timeoutMs, log);
}

async function open(spec: string, launch: Launch, timeoutMs: number, log: Log): Promise<Subject> {
  const printed = new Transcript(log);
  const supervisor = new Supervisor({
    title: `The subject ${spec}`,
    launch,
    protocol: JSON_LINES,
    greets: launch.hasAnswerPipe === true,
    timeoutMs,
    log: (line) => printed.add(line),
  });
  try {
    const declaration = readDeclaration(JSON.parse((await supervisor.start()) ?? "{}"), spec);
    return {
      ...declaration,
      async answer(cases, signal, patience) {
        const outcomes = await supervisor.answer(cases, signal, patience);
        if (cases.length > 0) printed.flush();
        return outcomes;
      },
      ...(launch.hasAnswerPipe && { walk: (walks) => supervisor.walk(walks) }),
      close: () => supervisor.close(),
    };
  } catch (error) {
    await supervisor.close();
    throw error;
  }
}

/** What a subject prints, held back until a batch is done: one that cannot run at all gets a single message instead. */
class Transcript {
  private readonly seen = new Set<string>();
  private waiting: string[] = [];

  constructor(private readonly log: Log) {}

  add(line: string): void {
    if (this.seen.size > MAX_LOGGED_LINES || this.seen.has(line)) return;
    this.seen.add(line);
    this.waiting.push(this.seen.size > MAX_LOGGED_LINES ? "(what else it prints is not shown)" : visible(line));
  }

  flush(): void {
    for (const line of this.waiting.splice(0)) this.log(`subject: ${line}`);
  }
}
