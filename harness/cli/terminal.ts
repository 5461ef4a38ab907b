import { fstatSync, writeFileSync } from "node:fs";

export const COULD_NOT_RUN = 2;

const MAX_WIDTH = 110;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\u001b[K";

let hasStatus = false;
let drawnAt = 0;

/** A note on stderr. Results go to stdout. */
export function log(line: string): void {
  clearStatus();
  process.stderr.write(`${line}\n`);
}

/** One line that is rewritten in place. It shows only on a terminal. */
export function showStatus(text: () => string, isUrgent = false): void {
  if (!process.stderr.isTTY || (!isUrgent && Date.now() - drawnAt < REDRAW_MS)) return;
  process.stderr.write(CLEAR_LINE + text().slice(0, (process.stderr.columns || 80) - 1));
  [hasStatus, drawnAt] = [true, Date.now()];
}

function clearStatus(): void {
  if (hasStatus) process.stderr.write(CLEAR_LINE);
  hasStatus = false;
}

export function print(text: string): void {
  clearStatus();
  if (!fstatSync(process.stdout.fd).isFile()) return void process.stdout.write(text);
  // Node's stream for a file writes once, and overlooks a disk that fills halfway through.
  try {
    writeFileSync(process.stdout.fd, text);
  } catch (error) {
    process.stdout.emit("error", error);
  }
}

/** Output that was lost is a failure, unless the reader chose to leave, as `| head` does. */
export function failOnLostOutput(): void {
  let lost: Error | undefined;
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") lost ??= error;
  });
  // Only notes go there, and there is nowhere to say that one was lost.
  process.stderr.on("error", () => {});
  process.on("exit", () => {
    if (!lost) return;
    log(`error: Cannot write to stdout: ${lost.message}`);
    process.exitCode = COULD_NOT_RUN;
  });
}

export function terminalWidth(): number {
  return Math.min(process.stdout.columns || Number(process.env.COLUMNS) || 80, MAX_WIDTH);
}
