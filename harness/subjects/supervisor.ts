import { CannotRunError } from "../cannot-run.ts";
import type { Case } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { visible } from "../text/visible.ts";
import type { Launch } from "./child.ts";
import { type Breakdown, Conversation, type Protocol } from "./conversation.ts";
import type { Log, Walk, WalkHash } from "./subject.ts";

export interface Supervised {
  /** How messages refer to it, such as `The subject exec:./port`. */
  readonly title: string;
  readonly launch: Launch;
  readonly protocol: Protocol;
  /** Whether it always says something before the first case. If not, a case is asked to see that it is up. */
  readonly greets: boolean;
  readonly timeoutMs: number;
  readonly log: Log;
}

const PROBE: Case = { op: "format", type: "int32", value: "1", format: "D" };
/** How long the probe is held back, since it may be outside what a subject is about to declare. */
const GREETING_MS = 700;

/** Without one good answer, this many faults end the run. A hang costs far more time, so it counts for more. */
const MAX_STRIKES = 30;
const STRIKES_FOR_HANG = 15;
const MAX_FAILED_STARTS = 3;
const START_PATIENCE = 2;

/** Once a process is known to hang, it gets this many times its slowest answer, and not less than the minimum. */
const HANG_FACTOR = 25;
const MIN_PATIENCE_MS = 300;

/** Keeps a process answering. When it breaks down it is restarted, and asked case by case to single out the cause. */
export class Supervisor {
  private conversation: Conversation | undefined;
  private answerable: Case | undefined;
  private strikes = 0;
  private isWary = true;
  private hasHung = false;
  private slowestMs = 0;
  private lastWords: readonly string[] = [];

  constructor(private readonly process: Supervised) {}

  /** Returns its greeting, if it has one. */
  async start(): Promise<string | undefined> {
    const { greets, timeoutMs } = this.process;
    const conversation = this.converse();
    if (!greets) await conversation.listenForGreeting(GREETING_MS);
    const reply = await conversation.ask(greets || conversation.greeting ? [] : [PROBE], START_PATIENCE * timeoutMs);
    if (!Array.isArray(reply)) {
      if (greets) throw this.givingUp("did not start", reply);
      this.noteBreakdown(reply);
      // Having declared what it supports, it owes no answer to the probe.
      if (conversation.greeting === undefined) this.strike(reply);
    }
    return conversation.greeting;
  }

  async answer(cases: readonly Case[], signal?: AbortSignal, patience = 1): Promise<Outcome[]> {
    if (cases.length === 0) return [];
    // Answers before a breakdown are dropped too: a missing line would have shifted all that follow it.
    const whole = this.isWary && !this.process.greets ? undefined : await this.ask(cases, patience);
    if (Array.isArray(whole)) return this.noted(cases, whole);
    if (whole && cases.length === 1) return [this.blame(whole, patience)];
    this.isWary = false;
    const outcomes: Outcome[] = [];
    for (const testCase of cases) {
      if (signal?.aborted) break;
      const reply = await this.ask([testCase], patience);
      outcomes.push(...(Array.isArray(reply) ? this.noted([testCase], reply) : [this.blame(reply, patience)]));
    }
    return outcomes;
  }

  /** After a breakdown there are no hashes: the values are then asked as cases, which singles out the cause. */
  async walk(walks: readonly Walk[]): Promise<WalkHash[]> {
    const reply = await this.ask(walks, 1);
    return Array.isArray(reply) ? reply.map((outcome) => ("ok" in outcome ? outcome.ok : undefined)) : [];
  }

  async close(): Promise<void> {
    await this.conversation?.end();
  }

  private async ask(cases: readonly Case[], patience: number): Promise<Outcome[] | Breakdown> {
    const { timeoutMs, greets } = this.process;
    const conversation = this.conversation?.isOver === false ? this.conversation : await this.restart();
    const usual = this.hasHung
      ? Math.min(Math.max(HANG_FACTOR * this.slowestMs, MIN_PATIENCE_MS), timeoutMs)
      : timeoutMs;
    const isKnownToBeUp = greets || this.answerable !== undefined;
    const startedAt = performance.now();
    const reply = await conversation.ask(
      cases,
      isKnownToBeUp ? Math.min(usual, patience * timeoutMs) : START_PATIENCE * timeoutMs,
    );
    if (isKnownToBeUp && cases.length === 1 && Array.isArray(reply))
      this.slowestMs = Math.max(this.slowestMs, performance.now() - startedAt);
    return reply;
  }

  /** Waits until it is up, so that a slow start is not taken for a hang. */
  private async restart(): Promise<Conversation> {
    const { greets, timeoutMs } = this.process;
    for (let attempt = 1; ; attempt++) {
      await this.close();
      const conversation = this.converse();
      const warmUp = greets ? [] : this.answerable && [this.answerable];
      const reply = warmUp ? await conversation.ask(warmUp, START_PATIENCE * timeoutMs) : [];
      if (Array.isArray(reply)) return conversation;
      if (attempt === MAX_FAILED_STARTS) throw this.givingUp("no longer starts", reply);
    }
  }

  private converse(): Conversation {
    this.conversation = new Conversation(this.process.launch, this.process.protocol, this.process.log);
    return this.conversation;
  }

  private noted(cases: readonly Case[], outcomes: Outcome[]): Outcome[] {
    this.answerable ??= cases[outcomes.findIndex((outcome) => !("fault" in outcome))];
    for (const outcome of this.answerable ? [] : outcomes) {
      if ("fault" in outcome) this.strike({ fault: outcome.fault, hung: false, lastWords: this.lastWords });
    }
    return outcomes;
  }

  private blame(breakdown: Breakdown, patience: number): Outcome {
    this.noteBreakdown(breakdown);
    // A case that was singled out beforehand casts no doubt on the others.
    this.isWary = patience === 1;
    this.hasHung ||= breakdown.hung && patience === 1;
    if (!this.answerable) this.strike(breakdown);
    return { fault: breakdown.fault };
  }

  private noteBreakdown({ lastWords }: Breakdown): void {
    this.isWary = true;
    this.lastWords = lastWords;
  }

  private strike(breakdown: Breakdown): void {
    this.strikes += breakdown.hung ? STRIKES_FOR_HANG : 1;
    if (this.strikes >= MAX_STRIKES) throw this.givingUp("fails on every case", breakdown);
  }

  private givingUp(what: string, { fault, hung, lastWords }: Breakdown): CannotRunError {
    const advice = hung
      ? " It must write one JSON outcome a line, and flush it. If it is only slow, raise --timeout."
      : "";
    const printed = lastWords.length > 0 ? [" It printed:", ...lastWords.map(visible)].join("\n  ") : "";
    return new CannotRunError(
      `${visible(`${this.process.title} ${what}: it ${fault.replace(/\.$/, "")}.`)}${advice}${printed}`,
    );
  }
}
