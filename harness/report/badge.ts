import stringWidth from "string-width";
import { verdictOfRun } from "../run/describe-run.ts";
import type { Run } from "../run/run-record.ts";
import { percentage } from "../text/count.ts";
import { visible } from "../text/visible.ts";
import { escapeXml } from "./xml.ts";

const COLOURS = ["#2e7d32", "#c62828", "#616161"];
const CHARACTER_WIDTH = 6.5;
const PADDING = 6;

export function badgeSvg(run: Run): string {
  const { exitCode, headline } = verdictOfRun(run);
  const label = visible(`${run.subject.slice(0, 40)} vs ${run.runtime.slice(0, 40)}`);
  const message =
    exitCode === 0 ? `${percentage(run.compared - run.mismatched, run.compared)} agree` : headline.toLowerCase();
  const [left = 0, right = 0] = [label, message].map(
    (text) => Math.round(stringWidth(text) * CHARACTER_WIDTH) + 2 * PADDING,
  );
  const text = (content: string, start: number, width: number) =>
    `<text x="${start + PADDING}" y="14" textLength="${width - 2 * PADDING}" lengthAdjust="spacingAndGlyphs">${escapeXml(content)}</text>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img">
  <title>${escapeXml(`${label}: ${message}`)}</title>
  <rect width="${left + right}" height="20" rx="3" fill="${COLOURS[exitCode]}"/>
  <path d="M${left} 0H3a3 3 0 0 0-3 3v14a3 3 0 0 0 3 3H${left}z" fill="#444"/>
  <g fill="#fff" font-family="Verdana, DejaVu Sans, sans-serif" font-size="11">${text(label, 0, left)}${text(message, left, right)}</g>
</svg>
`;
}
