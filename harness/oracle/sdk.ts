import { CannotRunError } from "../cannot-run.ts";
import { inPackage } from "../files/package-root.ts";
import { runDotnet } from "./dotnet-cli.ts";

const LEAST_SDK = 10;

/** Something has to be installed before a runtime can answer. */
export class MissingToolError extends CannotRunError {
  constructor(
    readonly problem: string,
    readonly advice: string,
  ) {
    super(`${problem} ${advice}`);
  }
}

export const SDK_ADVICE: string = `Get the .NET ${LEAST_SDK} SDK from https://dot.net/download, or run: ${byPlatform(
  "winget install Microsoft.DotNet.SDK.10",
  "brew install --cask dotnet-sdk",
  "curl -sSL https://dot.net/v1/dotnet-install.sh | bash -s -- --channel 10.0 (and put ~/.dotnet on PATH)",
)}`;

export const MONO_ADVICE: string = `Get it with: ${byPlatform(
  "",
  "brew install mono",
  "sudo apt-get install mono-runtime libmono-system-numerics4.0-cil libmono-system-core4.0-cil",
)}`;

/** `older` are the versions that there are. */
export function missingSdk(older: readonly string[] = []): MissingToolError {
  const found = older.length > 0 ? `but the dotnet on PATH has only ${older.join(", ")}` : "and there is none on PATH";
  return new MissingToolError(`The oracle needs the .NET SDK ${LEAST_SDK} or later, ${found}.`, SDK_ADVICE);
}

/** The version of the newest SDK that will do. */
export async function findSdk(): Promise<string | undefined> {
  return (await listSdks()).findLast(willDo);
}

export async function needSdk(): Promise<void> {
  const versions = await listSdks();
  if (!versions.some(willDo)) throw missingSdk(versions);
}

export async function listSdks(): Promise<string[]> {
  return (await ask("--list-sdks")).flatMap((line) => /^\d+\.\S+/.exec(line) ?? []);
}

export function willDo(version: string): boolean {
  return Number.parseInt(version, 10) >= LEAST_SDK;
}

export async function hasInstalledRuntime(id: string): Promise<boolean> {
  return (await ask("--list-runtimes")).some((line) => line.startsWith(`Microsoft.NETCore.App ${id}.`));
}

/** The lines of `dotnet --info`. */
export function describeDotnet(): Promise<readonly string[]> {
  return ask("--info");
}

/** In this package, whose global.json hides the caller's. */
async function ask(flag: string): Promise<readonly string[]> {
  return (await runDotnet([flag], inPackage()))?.lines ?? [];
}

function byPlatform(windows: string, macOs: string, linux: string): string {
  return process.platform === "win32" ? windows : process.platform === "darwin" ? macOs : linux;
}
