import type { Readable } from "node:stream";
import { execa, execaSync } from "execa";
import { LineSplitter } from "../files/lines.ts";

export interface Launch {
  /** A program, or a whole command line if there are no `args`. */
  readonly command: string;
  readonly args?: readonly string[];
  /** The whole environment. Default: this process's. */
  readonly env?: NodeJS.ProcessEnv;
  readonly cwd?: string;
  /** Answers come on descriptor 3, so that nothing printed to stdout can pass for one. */
  readonly hasAnswerPipe?: boolean;
}

export interface Child {
  write(text: string): void;
  /** Resolves with how it ended, once all its output has been read. */
  readonly ended: Promise<string>;
  /** Ends it, and whatever it started. */
  kill(): void;
}

const isWindows = process.platform === "win32";
const running = new Set<number>();
process.on("exit", () => running.forEach(killTree));

/** In a process group of its own: Ctrl-C then reaches only the harness, which still needs it for shrinking. */
export function startChild(
  launch: Launch,
  onAnswers: (lines: string[]) => void,
  onOther: (lines: string[]) => void,
): Child {
  const [program, ...args] = isWindows ? [launch.command, ...(launch.args ?? [])] : withWatchdog(launch);
  const child = execa(program, args, {
    shell: isWindows && launch.args === undefined,
    env: launch.env ?? process.env,
    extendEnv: false,
    cwd: launch.cwd ?? process.cwd(),
    stdio: ["pipe", "pipe", "pipe", launch.hasAnswerPipe ? "pipe" : "ignore", isWindows ? "ignore" : "pipe"],
    detached: !isWindows,
    buffer: false,
    reject: false,
  });
  const { pid } = child;
  if (pid) running.add(pid);
  const kill = () => void (pid && killTree(pid));
  // What it left running would otherwise hold the pipes open.
  child.once("exit", kill);
  readLines(child.stdout, launch.hasAnswerPipe ? onOther : onAnswers);
  readLines(child.stderr, onOther);
  if (launch.hasAnswerPipe) readLines(child.stdio[3] as Readable, onAnswers);
  return {
    write: (text) => void child.stdin.write(text),
    ended: child.then(({ exitCode, signal, originalMessage }) => {
      if (signal) return `exited on ${signal}`;
      return exitCode === undefined ? `exited before it began: ${originalMessage}` : `exited with status ${exitCode}`;
    }),
    kill,
  };
}

/**
 * No handler runs after SIGKILL, and a child that hangs never sees its input end. So a shell in the child's group waits
 * on descriptor 4, which closes when the harness dies in any way. On Windows, Node's job object does the same.
 */
function withWatchdog({ command, args }: Launch): [string, ...string[]] {
  const script = '( (read -r _ <&4; kill -s KILL 0) </dev/null >/dev/null 2>&1 3>&- & ); exec "$@" 4<&-';
  return ["/bin/sh", "-c", script, "parity", ...(args ? [command, ...args] : ["/bin/sh", "-c", command])];
}

function readLines(stream: Readable, onLines: (lines: string[]) => void): void {
  const splitter = new LineSplitter();
  stream.on("data", (chunk: Uint8Array) => onLines(splitter.push(chunk)));
  stream.on("end", () => onLines(splitter.end()));
}

function killTree(pid: number): void {
  if (!running.delete(pid)) return;
  try {
    if (!isWindows) process.kill(-pid, "SIGKILL");
    // Without this, a taskkill that is missing or refuses would leave the harness waiting for ever.
    else if (execaSync("taskkill", ["/pid", `${pid}`, "/t", "/f"], { reject: false }).failed) process.kill(pid);
  } catch {
    // It has gone already.
  }
}
