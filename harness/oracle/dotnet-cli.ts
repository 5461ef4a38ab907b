import { findProgram } from "../files/find-program.ts";
import { startChild } from "../subjects/child.ts";

export interface DotnetResult {
  readonly succeeded: boolean;
  /** How it ended, in words. */
  readonly ending: string;
  readonly lines: readonly string[];
}

/**
 * MSBuild makes a property of every variable, in any letter case, so `VERSION` or `Platform` would change the build.
 * Its properties have no underscore between their words, while the settings of NuGet, proxies and version managers do.
 */
const SETTING = /^[a-z][a-z\d]*_/i;
const SYSTEM =
  /^(PATH|HOME|USER|LOGNAME|TMPDIR|TEMP|TMP|SNAP|PATHEXT|ComSpec|OS|SystemRoot|SystemDrive|windir|ProgramData|ProgramW6432|(Common)?ProgramFiles(\(\w+\))?|(LOCAL)?APPDATA|ALLUSERSPROFILE|USER(PROFILE|NAME|DOMAIN)|HOME(DRIVE|PATH)|COMPUTERNAME)$/i;
const PACKAGE_SOURCES = /^Restore(Sources|AdditionalProjectSources|ConfigFile|FallbackFolders)$/i;
/** Settings that are meant for the caller's own programs, and would apply to the compiler. */
const FOR_OTHER_PROGRAMS =
  /^(MSBUILD.*|DOTNET_(STARTUP_HOOKS|ROLL_FORWARD.*|GC.*|ADDITIONAL_DEPS|SYSTEM_GLOBALIZATION_.*|MSBUILD_SDK_RESOLVER_.*)|COMPlus_.*)$/i;

/** Runs the `dotnet` on PATH, if there is one. */
export async function runDotnet(
  args: readonly string[],
  cwd: string,
  settings: NodeJS.ProcessEnv = {},
): Promise<DotnetResult | undefined> {
  const command = findProgram("dotnet");
  if (!command) return undefined;
  const inherited = Object.entries(process.env).filter(
    ([name]) => [SETTING, SYSTEM, PACKAGE_SOURCES].some((kind) => kind.test(name)) && !FOR_OTHER_PROGRAMS.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    DOTNET_NOLOGO: "1",
    DOTNET_CLI_TELEMETRY_OPTOUT: "1",
    DOTNET_CLI_UI_LANGUAGE: "en",
    DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1",
    ...settings,
  };
  const lines: string[] = [];
  const collect = (more: string[]) => lines.push(...more.filter((line) => line.trim() !== ""));
  const ending = await startChild({ command, args, env, cwd }, collect, collect).ended;
  return { succeeded: ending === "exited with status 0", ending, lines };
}
