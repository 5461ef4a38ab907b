import { visible } from "../text/visible.ts";

/** Text for XML or HTML, in an attribute or between tags. XML has no way at all to write most control characters. */
export function escapeXml(text: string): string {
  return text
    .split("\n")
    .map(visible)
    .join("\n")
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
