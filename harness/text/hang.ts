import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";

/** Wrapped, with later lines under the start of the text. */
export function hang(lead: string, text: string, width: number): string {
  const room = Math.max(width - lead.length, 20);
  const wrapped = stringWidth(text) <= room ? text : wrapAnsi(text, room, { hard: true });
  return lead + wrapped.replaceAll("\n", `\n${" ".repeat(lead.length)}`);
}
