import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { inPackage } from "../files/package-root.ts";
import { isBuiltIn } from "../run/open-subject.ts";
import type { RunHeader } from "../run/run-record.ts";

/** All that has to be the same for one sweep to go on from where another stopped. */
export function identityOf({ subject, runtime, icu, profile, plan }: RunHeader): Record<string, string> {
  const chunks = inPackage("dist", "chunks");
  return {
    range: JSON.stringify(plan.sweep),
    shard: plan.shard ? `${plan.shard.index}/${plan.shard.count}` : "1/1",
    subject: `${plan.subject} (${subject})`,
    runtime,
    ICU: icu,
    profile,
    "build of the subject": digestOf(filesNamedBy(plan.subject)),
    "build of dotnet-parity": digestOf(readdirSync(chunks).map((name) => join(chunks, name))),
  };
}

/** A module, or those words of a command that are files. What they import in turn cannot be seen from here. */
function filesNamedBy(spec: string): string[] {
  if (isBuiltIn(spec)) return [];
  const words = spec.startsWith("exec:") ? (spec.slice("exec:".length).match(/"[^"]*"|'[^']*'|\S+/g) ?? []) : [spec];
  return words.map((word) => word.replace(/^(["'])(.*)\1$/s, "$2")).filter(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function digestOf(paths: string[]): string {
  const hash = createHash("sha256");
  for (const path of paths.sort()) hash.update(readFileSync(path));
  return hash.digest("hex").slice(0, 16);
}
