import { setTimeout as sleep } from "node:timers/promises";
import type { Case } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { shorten } from "../text/visible.ts";
import { type Child, type Launch, startChild } from "./child.ts";
import type { Log } from "./subject.ts";

/** How cases and outcomes travel as lines. */
export interface Protocol {
  encode(cases: readonly Case[]): string;
  /** `undefined` for a line that is no answer. */
  decode(line: string, testCase: Case | undefined): Outcome | undefined;
  isGreeting(line: string): boolean;
}

/** Why a process is of no more use. */
export interface Breakdown {
  readonly fault: string;
  readonly hung: boolean;
  /** The last lines it printed that were no answers. */
  readonly lastWords: readonly string[];
}

interface Question {
  readonly cases: readonly Case[];
  readonly outcomes: Outcome[];
  readonly settle: (reply: Outcome[] | Breakdown) => void;
  readonly timer: NodeJS.Timeout;
}

const LAST_WORDS = 8;

/** The life of one process. After a breakdown its answers cannot be lined up with cases any more, so it is ended. */
export class Conversation {
  greeting: string | undefined;
  private breakdown: Breakdown | undefined;
  private question: Question | undefined;
  private lastWords: string[] = [];
  private hasAnswered = false;
  private readonly child: Child;

  constructor(
    launch: Launch,
    private readonly protocol: Protocol,
    private readonly log: Log,
  ) {
    this.child = startChild(
      launch,
      (lines) => this.hear(lines),
      (lines) => this.overhear(lines),
    );
    void this.child.ended.then((how) => this.breakDown(how));
  }

  get isOver(): boolean {
    return this.breakdown !== undefined;
  }

  /** `patienceMs` is how long it may go without an answer. Asking nothing waits for the greeting. */
  ask(cases: readonly Case[], patienceMs: number): Promise<Outcome[] | Breakdown> {
    if (this.breakdown) return Promise.resolve(this.breakdown);
    return new Promise((settle) => {
      const question: Question = {
        cases,
        outcomes: [],
        settle,
        timer: setTimeout(() => this.losePatience(question), patienceMs),
      };
      this.question = question;
      if (cases.length > 0) this.child.write(this.protocol.encode(cases));
      else this.settleIfAnswered();
    });
  }

  /** Gives it a moment to declare itself. Unlike a question, this may go unanswered. */
  async listenForGreeting(ms: number): Promise<void> {
    const until = performance.now() + ms;
    while (this.greeting === undefined && !this.isOver && performance.now() < until) await sleep(10);
  }

  async end(): Promise<void> {
    this.child.kill();
    await this.child.ended;
  }

  private hear(lines: string[]): void {
    const answered = this.question?.outcomes.length;
    for (const line of lines) {
      if (this.breakdown) return;
      if (!this.hasAnswered && this.greeting === undefined && this.protocol.isGreeting(line)) this.greeting = line;
      else this.takeAnswer(line);
    }
    if (this.question?.outcomes.length !== answered) this.question?.timer.refresh();
    this.settleIfAnswered();
  }

  private takeAnswer(line: string): void {
    const { question } = this;
    const outcome = this.protocol.decode(line, question?.cases[question.outcomes.length]);
    if (!outcome) this.overhear([line]);
    else if (!question || question.outcomes.length === question.cases.length)
      this.breakDown("answered more often than it was asked");
    else {
      this.hasAnswered = true;
      question.outcomes.push(outcome);
    }
  }

  private overhear(lines: string[]): void {
    const spoken = lines.map((line) => shorten(line.trimEnd(), 300)).filter(Boolean);
    for (const line of spoken) this.log(line);
    // A stack's frames would push out the cause, which comes before them.
    this.lastWords = [...this.lastWords, ...spoken.filter((line) => !/^\s+at /.test(line))].slice(-LAST_WORDS);
  }

  private settleIfAnswered(): void {
    const { question } = this;
    if (!question || question.outcomes.length < question.cases.length) return;
    if (question.cases.length > 0 || this.greeting !== undefined) this.settle(question.outcomes);
  }

  private losePatience(question: Question): void {
    const answered = question.outcomes.length;
    // If this process was itself too busy to listen, the answer is waiting in the pipe.
    setImmediate(() => {
      if (this.question === question && question.outcomes.length === answered)
        this.breakDown("hung: no answer came in time", true);
    });
  }

  private breakDown(fault: string, hung = false): void {
    this.breakdown ??= { fault, hung, lastWords: this.lastWords };
    this.child.kill();
    this.settle(this.breakdown);
  }

  private settle(reply: Outcome[] | Breakdown): void {
    clearTimeout(this.question?.timer);
    this.question?.settle(reply);
    this.question = undefined;
  }
}
