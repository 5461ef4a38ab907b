import { statSync } from "node:fs";
import type { ProfileName } from "../../src/index.ts";
import { CannotRunError } from "../cannot-run.ts";
import { openOracle } from "../oracle/oracle.ts";
import { runtimeNamed } from "../oracle/runtimes.ts";
import { openCommand, openModule } from "../subjects/external.ts";
import { librarySubject } from "../subjects/library.ts";
import { nativeSubject } from "../subjects/native.ts";
import type { Log, Subject } from "../subjects/subject.ts";
import { quoteShort } from "../text/visible.ts";

export interface SubjectSettings {
  /** As `--subject` takes it. */
  readonly subject: string;
  readonly profile: ProfileName;
  readonly timeoutMs: number;
}

export async function openSubject({ subject, profile, timeoutMs }: SubjectSettings, log: Log): Promise<Subject> {
  checkSubject(subject);
  if (subject === "library") return librarySubject(profile);
  if (subject === "native") return nativeSubject;
  if (subject.startsWith("dotnet:")) return openOracle(runtimeNamed(subject.slice("dotnet:".length)), log);
  if (subject.startsWith("exec:")) return openCommand(subject, subject.slice("exec:".length), timeoutMs, log);
  return openModule(subject, timeoutMs, log);
}

/** Says at once if there is no such subject, before time goes into building an oracle. */
export function checkSubject(spec: string): string {
  if (spec.startsWith("dotnet:")) return `dotnet:${runtimeNamed(spec.slice("dotnet:".length)).id}`;
  if (spec === "library" || spec === "native" || /^exec:\s*\S/.test(spec)) return spec;
  if (statSync(spec, { throwIfNoEntry: false })?.isFile()) {
    if (/\.[cm]?[jt]sx?$/i.test(spec)) return spec;
    throw new CannotRunError(
      `${quoteShort(spec, 200)} is no JavaScript or TypeScript module. Run a program with exec:COMMAND.`,
    );
  }
  throw new CannotRunError(
    `unknown subject ${quoteShort(spec, 200)}. Expected library, native, the path of a module that exists, exec:COMMAND or dotnet:RUNTIME.`,
  );
}

/** Whether several copies can run side by side. Nothing is assumed of anyone else's code. */
export function isBuiltIn(spec: string): boolean {
  return spec === "library" || spec === "native" || spec.startsWith("dotnet:");
}
