import { readCulture } from "../operations/read-fields.ts";
import { openOracle } from "../oracle/oracle.ts";
import { DEFAULT_RUNTIME, type Runtime } from "../oracle/runtimes.ts";
import { visible } from "../text/visible.ts";
import { log, print } from "./terminal.ts";

/** From the system's culture data, not the pinned: the point is to get what this machine's programs see. */
export async function cultureCommand(
  name: string,
  { runtime = DEFAULT_RUNTIME }: { readonly runtime?: Runtime },
): Promise<void> {
  const oracle = await openOracle(runtime, log, "system");
  try {
    const ownName = (await oracle.cultureNames()).find((known) => known.toLowerCase() === name.toLowerCase());
    const culture = await oracle.culture(ownName ?? readCulture(name));
    print(`${JSON.stringify(culture, undefined, 2).split("\n").map(visible).join("\n")}\n`);
  } finally {
    await oracle.close();
  }
}
