import { CannotRunError } from "../cannot-run.ts";
import { type DotnetResult, runDotnet } from "./dotnet-cli.ts";
import { canPinIcu } from "./platform.ts";
import { DEFAULT_RUNTIME, type Runtime } from "./runtimes.ts";
import { hasInstalledRuntime, missingSdk } from "./sdk.ts";
import { packageSettings } from "./workshop.ts";

/** The NuGet package of ICU that the recorded cultures come from. */
export const PINNED_ICU = "72.1.0.3";

/** The folder in the workshop that the oracle goes to. */
export const PUBLISHED = "out";

const MAX_ERRORS = 5;

/** Compiles the project in `workshop`. `lacksIcu` says that the pinned ICU was wanted, and could not be downloaded. */
export async function publish(runtime: Runtime, platform: string, workshop: string): Promise<{ lacksIcu: boolean }> {
  const args = [
    // Without --disable-build-servers, compiler processes stay behind.
    ...["publish", "--disable-build-servers", "-noAutoResponse", "-c", "Release"],
    // -o would make the path absolute, and MSBuild misreads one with an apostrophe or a comma.
    `-p:PublishDir=${PUBLISHED}/`,
    `-p:OracleFramework=${runtime.framework}`,
    ...(await packagingFlags(runtime, platform)),
  ];
  const attempt = async (...more: string[]) => {
    const result = await runDotnet([...args, ...more], workshop, packageSettings(workshop));
    if (!result) throw missingSdk();
    return result;
  };
  const pinned = canPinIcu(runtime, platform) ? await attempt(`-p:PinnedIcu=${PINNED_ICU}`) : undefined;
  const result = pinned && (pinned.succeeded || !isOfNuGet(pinned)) ? pinned : await attempt();
  if (!result.succeeded) throw failure(runtime, result);
  return { lacksIcu: pinned?.succeeded === false };
}

/** Other runtimes come along in the build, so none has to be installed. */
async function packagingFlags(runtime: Runtime, platform: string): Promise<string[]> {
  if (runtime.id === "mono") return [];
  const isShared = runtime === DEFAULT_RUNTIME && (await hasInstalledRuntime(runtime.id));
  return ["--runtime", platform, ...(isShared ? ["--no-self-contained", "-p:UseAppHost=false"] : ["--self-contained"])];
}

/** NuGet's errors have codes of their own, or else come from its targets. */
function isOfNuGet({ lines }: DotnetResult): boolean {
  return lines.some((line) => /error NU\d{4}|NuGet\.targets\(.*error :/.test(line));
}

function failure(runtime: Runtime, result: DotnetResult): CannotRunError {
  const errors = result.lines.filter((line) => /\berror\b/.test(line));
  const shown = (errors.length > 0 ? errors : result.lines).map((line) => line.replace(/ \[.*\.csproj\]$/, "").trim());
  const cause = isOfNuGet(result)
    ? "A first build downloads from NuGet, and that failed: check that `dotnet restore` works here."
    : `\`dotnet publish\` ${result.ending}.`;
  return new CannotRunError(
    [`The oracle for ${runtime.title} could not be built. ${cause}`, ...[...new Set(shown)].slice(0, MAX_ERRORS)].join(
      "\n  ",
    ),
  );
}
