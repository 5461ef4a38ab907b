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
  process.stdout.write(text);
}
