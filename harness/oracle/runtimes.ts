import type { ProfileName } from "../../src/index.ts";
import { CannotRunError } from "../cannot-run.ts";
import { unknownName } from "../text/suggest.ts";

export interface Runtime {
  /** As `--runtime` takes it. */
  readonly id: string;
  readonly title: string;
  readonly framework: string;
  /** The library's profile that comes closest. */
  readonly profile: ProfileName;
  /** Whether it can load an ICU that lies beside the program. */
  readonly canPinIcu: boolean;
}

export const DEFAULT_RUNTIME: Runtime = modern(10, "net10");

export const RUNTIMES: readonly Runtime[] = [
  modern(11, "net11"),
  DEFAULT_RUNTIME,
  modern(9, "net9"),
  modern(8, "net8"),
  modern(7, "net8"),
  modern(6, "net8"),
  modern(5, "net8"),
  { id: "3.1", title: ".NET Core 3.1", framework: "netcoreapp3.1", profile: "net8", canPinIcu: false },
  {
    id: "mono",
    title: process.platform === "win32" ? ".NET Framework" : "Mono",
    framework: "net48",
    profile: "legacy",
    canPinIcu: false,
  },
];

/** By its id, or its target framework: `8`, `8.0` and `net8.0` are one runtime. */
export function runtimeNamed(name: string): Runtime {
  const wanted = name
    .trim()
    .toLowerCase()
    .replace(/^4\.8$/, "net48");
  const runtime = RUNTIMES.find(({ id, framework }) => [id, `${id}.0`, `net${id}`, framework].includes(wanted));
  if (!runtime)
    throw new CannotRunError(
      unknownName(
        "runtime",
        name,
        RUNTIMES.map(({ id }) => id),
      ),
    );
  return runtime;
}

/** The runtime that describes itself so, as in `.NET 10.0.12`. Patches of one version are one runtime. */
export function runtimeDescribedAs(description: string): Runtime | undefined {
  const [, version = "mono"] = /^(?:\.NET (?:Core )?)?(3\.1|\d+)/.exec(description) ?? [];
  return version === "mono" && !/^(Mono|\.NET Framework)/i.test(description)
    ? undefined
    : RUNTIMES.find(({ id }) => id === version);
}

function modern(version: number, profile: ProfileName): Runtime {
  return { id: `${version}`, title: `.NET ${version}`, framework: `net${version}.0`, profile, canPinIcu: true };
}
