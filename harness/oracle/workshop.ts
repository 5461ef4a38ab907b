import { copyFileSync, mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { basename, join } from "node:path";

/** MSBuild and the compiler look for these in every folder above a project. Empty ones end the search. */
const SHIELDS = {
  "Directory.Build.props": "<Project />\n",
  "Directory.Build.targets": "<Project />\n",
  "Directory.Packages.props": "<Project />\n",
  ".editorconfig": "root = true\n",
};

/** MSBuild reads these in a path as escapes, lists, wildcards and properties. */
const SPECIAL = process.platform === "win32" ? /[%;$@]/ : /[%;$@*?"|<>\\]/;

/** A new folder to build in, if MSBuild would misread the path of the usual one, and there is a better place. */
export function workshopInsteadOf(usual: string): string | undefined {
  if (!SPECIAL.test(realpathSync(usual))) return undefined;
  for (const parent of [tmpdir(), process.platform === "win32" ? process.env.PUBLIC : "/tmp"]) {
    try {
      if (parent && !SPECIAL.test(realpathSync(parent))) return mkdtempSync(join(parent, "parity-building-"));
    } catch {
      // The next may be writable.
    }
  }
  return undefined;
}

export function furnish(workshop: string, sources: readonly string[]): void {
  for (const source of sources) copyFileSync(source, join(workshop, basename(source)));
  for (const [name, text] of Object.entries(SHIELDS)) writeFileSync(join(workshop, name), text);
}

/** NuGet's own folder lies in the home folder, whose path may be misread just as well. */
export function packageSettings(workshop: string): NodeJS.ProcessEnv {
  return SPECIAL.test(process.env.NUGET_PACKAGES ?? homedir())
    ? { NUGET_PACKAGES: join(workshop, "obj", "nuget") }
    : {};
}
