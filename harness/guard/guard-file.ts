import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import type { ProfileName } from "../../src/index.ts";
import { PROFILE_NAMES } from "../../src/profile.ts";
import { CannotRunError } from "../cannot-run.ts";
import { readEntry } from "../corpus/entry.ts";
import { readText } from "../files/read.ts";
import { quoteShort } from "../text/visible.ts";
import { type GuardCase, readGuardLine, writeGuardLine } from "./guard-line.ts";
import { packLines, unpackLines, wrapLines } from "./packing.ts";

/** Cases that a subject passed, and whose answers they have. */
export interface Guard {
  /** Without its patch, which would change the file for nothing. */
  readonly runtime: string;
  readonly profile: ProfileName;
  readonly cases: readonly GuardCase[];
}

const VERSION = 1;
const COMMENT =
  "# Cases that the subject passed, with .NET's answers. `parity accept` writes this file; do not edit it.";
const HEADER_END = "---";

/** `known-failures/port.guard`, beside `known-failures/port.yaml`. */
export function guardPathFor(knownPath: string): string {
  return `${knownPath.replace(/\.ya?ml$/i, "")}.guard`;
}

/** The same text for the same cases, in whatever order they come. Packing takes time, so it is for files to keep. */
export function guardText({ runtime, profile, cases }: Guard, form: "packed" | "plain"): string {
  const lines = [...new Set(cases.map(writeGuardLine))].sort();
  const body = form === "packed" ? packLines(lines) : wrapLines(lines);
  const header = { version: VERSION, runtime, profile, cases: `${lines.length} ${checksumOf(body)}` };
  return `${[COMMENT, ...Object.entries(header).map((entry) => entry.join(": ")), HEADER_END, ...body].join("\n")}\n`;
}

/** `undefined` if there is no such file. */
export function loadGuard(path: string): Guard | undefined {
  return existsSync(path) ? readGuard(path, readText(path)) : undefined;
}

export function readGuard(path: string, text: string): Guard {
  const lines = text.split(/\r\n?|\n/);
  const end = lines.findIndex((line) => line.trim() === HEADER_END);
  const header = new Map(
    lines
      .slice(0, Math.max(end, 0))
      .map((line) => line.split(/:(.*)/, 2).map((part) => part.trim()) as [string, string]),
  );
  const version = header.get("version");
  if (version !== undefined && version !== `${VERSION}`)
    throw new CannotRunError(
      `${path}: this release reads version ${VERSION} of a guard, not ${quoteShort(version)}. Upgrade dotnet-parity.`,
    );
  const body = lines.slice(end + 1).filter((line) => line.trim() !== "");
  const profile = PROFILE_NAMES.find((name) => name === header.get("profile"));
  const runtime = header.get("runtime");
  // A guard that has lost lines would pass for less than it should.
  if (!version || !profile || !runtime || header.get("cases") !== `${body.length} ${checksumOf(body)}`)
    throw new CannotRunError(
      `${path} is not a guard as \`parity accept\` wrote it: it was edited, cut short or merged. Restore it from version control (after a conflict, take either side), then run and accept again.`,
    );
  return {
    runtime,
    profile,
    cases: unpackLines(body).map((line, index) => readCase(line, `${path}:${end + 2 + index}`)),
  };
}

export function checksumOf(lines: readonly string[]): string {
  return createHash("sha256").update(lines.join("\n")).digest("hex").slice(0, 12);
}

function readCase(line: string, place: string): GuardCase {
  const complain = (message: string) => new CannotRunError(`${place}: ${message}`);
  const { record, isOutsideSuites } = readGuardLine(line);
  const { case: testCase, expected } = readEntry(record, place, complain);
  if (!expected) throw complain("the case has no answer.");
  return { case: testCase, expected, isOutsideSuites };
}
