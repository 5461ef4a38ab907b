import { existsSync } from "node:fs";
import { CannotRunError } from "../cannot-run.ts";
import type { Runtime } from "./runtimes.ts";

/** The pinned ICU's package has no other builds. musl cannot load the one for glibc. */
const WITH_PINNED_ICU = ["linux-x64", "linux-arm64", "win-x64", "win-x86", "win-arm64"];

/**
 * The portable runtime identifier of the dotnet that gave this `--info`. Node's processor may be another, as under
 * Rosetta, and an SDK that a Linux distribution built calls itself by a name that NuGet has nothing for.
 */
export function platformIn(info: readonly string[]): string {
  const field = (name: string) =>
    info.map((line) => new RegExp(`^\\s*${name}:\\s*(\\S+)`).exec(line)?.[1]).find(Boolean);
  const own = field("RID");
  const processor = field("Architecture") ?? own?.split("-").at(-1);
  if (!processor)
    throw new CannotRunError(
      ["`dotnet --info` does not say which processor it is for. It printed:", ...info.slice(0, 5)].join("\n  "),
    );
  const system = /^(win|osx|freebsd)/.exec(own ?? nodeSystem())?.[0];
  return `${system ?? (/musl|alpine/.test(own ?? nodeSystem()) ? "linux-musl" : "linux")}-${processor}`;
}

/** Known without asking dotnet. It keeps apart the oracles of machines that share a home folder. */
export function machineKind(): string {
  return `${nodeSystem()}-${process.arch}`;
}

export function canPinIcu(runtime: Runtime, platform: string): boolean {
  return runtime.canPinIcu && WITH_PINNED_ICU.includes(platform);
}

/** Why there can be no oracle for the runtime here, if there cannot. */
export function absenceOf(runtime: Runtime, platform: string): string | undefined {
  return platform === "osx-arm64" && Number(runtime.id) < 6
    ? `${runtime.title} was never released for osx-arm64. Use .NET 6 or later, or put the x64 SDK first on PATH, which runs under Rosetta.`
    : undefined;
}

function nodeSystem(): string {
  if (process.platform === "linux") return existsSync("/etc/alpine-release") ? "linux-musl" : "linux";
  return process.platform === "win32" ? "win" : process.platform === "darwin" ? "osx" : process.platform;
}
