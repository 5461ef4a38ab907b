import { ensureBuilt } from "../harness/oracle/build.ts";
import { runtimeNamed } from "../harness/oracle/runtimes.ts";
import { MONO_ADVICE, SDK_ADVICE } from "../harness/oracle/sdk.ts";
import { lacksChromium, lacksMono, lacksSdk } from "./requirements.ts";

/** Runs before all tests, so that none of them pays for a build. */
export async function setup(): Promise<void> {
  if (lacksChromium) console.warn("Skipping the tests that need Chromium. Put it on PATH, or in PARITY_CHROMIUM.");
  if (lacksSdk) return console.warn(`Skipping the tests that need .NET. ${SDK_ADVICE}`);
  if (lacksMono) console.warn(`Skipping the tests that need Mono. ${MONO_ADVICE}`);
  const ids = ["11", "10", "9", "8", ...(lacksMono ? [] : ["mono"])];
  await Promise.all(ids.map((id) => ensureBuilt(runtimeNamed(id), console.warn)));
}
