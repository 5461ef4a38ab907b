import { findProgram } from "../harness/files/find-program.ts";
import { findSdk } from "../harness/oracle/sdk.ts";

/** In CI nothing counts as lacking, so a test that needs what is not there fails instead of being skipped. */
const isCi = process.env.CI === "true";

export const chromiumPath: string | undefined =
  process.env.PARITY_CHROMIUM || ["chromium", "chromium-browser", "google-chrome"].map(findProgram).find(Boolean);

export const lacksSdk: boolean = !isCi && !(await findSdk());
export const lacksMono: boolean = lacksSdk || (!isCi && !findProgram("mono"));
export const lacksChromium: boolean = !isCi && !chromiumPath;
export const lacksPython: boolean = !isCi && !findProgram("python3");
