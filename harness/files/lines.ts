import { MAX_CASE_LENGTH } from "../cases/case.ts";
import { encodingOf } from "./read.ts";

/** Room for the largest case with every character escaped. */
export const MAX_LINE_LENGTH: number = 8 * MAX_CASE_LENGTH;

/** Cuts a stream of bytes into lines, in whichever encoding it starts. A line past the limit is cut short just after it. */
export class LineSplitter {
  private decoder: InstanceType<typeof TextDecoder> | undefined;
  private undecided: Uint8Array = new Uint8Array();
  private unfinished = "";

  /** Bun gives a child's output as text already. */
  push(chunk: Uint8Array | string): string[] {
    const text = typeof chunk === "string" ? chunk : this.decode(chunk);
    // A CRLF that two chunks share makes an empty line, which every reader skips.
    const lines = text.includes("\r") ? text.split(/\r\n?|\n/) : text.split("\n");
    lines[0] = this.unfinished.length > MAX_LINE_LENGTH ? this.unfinished : this.unfinished + lines[0];
    this.unfinished = lines.pop() ?? "";
    return lines;
  }

  /** A last line that has no line break. */
  end(): string[] {
    const last = this.unfinished + (this.decoder ?? new TextDecoder()).decode(this.undecided);
    return last === "" ? [] : [last];
  }

  private decode(chunk: Uint8Array): string {
    if (this.decoder) return this.decoder.decode(chunk, { stream: true });
    const start = Buffer.concat([this.undecided, chunk]);
    this.undecided = start.length < 2 ? start : new Uint8Array();
    if (start.length < 2) return "";
    this.decoder = new TextDecoder(encodingOf(start));
    return this.decode(start);
  }
}
