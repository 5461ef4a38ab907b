import { execa } from "execa";
import { CannotRunError } from "../cannot-run.ts";
import { findProgram } from "../files/find-program.ts";

const LEAST_SDK = 10;

/** Something has to be installed before a runtime can answer. */
export class MissingToolError extends CannotRunError {}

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

export function missingSdk(): MissingToolError {
  return new MissingToolError(
    `The oracle needs the .NET SDK ${LEAST_SDK} or later, and there is none on PATH. ${SDK_ADVICE}`,
  );
}

/** The version of the newest SDK that will do. */
export async function findSdk(): Promise<string | undefined> {
  const versions = (await ask("--list-sdks")).map((line) => line.split(" ")[0] ?? "");
  return versions.findLast((version) => Number.parseInt(version, 10) >= LEAST_SDK);
}

export async function hasInstalledRuntime(id: string): Promise<boolean> {
  return (await ask("--list-runtimes")).some((line) => line.startsWith(`Microsoft.NETCore.App ${id}.`));
}

async function ask(flag: string): Promise<string[]> {
  const dotnet = findProgram("dotnet");
  return dotnet ? ((await execa(dotnet, [flag], { lines: true, reject: false })).stdout ?? []) : [];
}

function byPlatform(windows: string, macOs: string, linux: string): string {
  return process.platform === "win32" ? windows : process.platform === "darwin" ? macOs : linux;
}
