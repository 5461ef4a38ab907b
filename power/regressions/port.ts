// The example port that PORT names, with the slip that SLIP names, if any.
import type { SubjectModule } from "../../harness/index.ts";
import { SLIPS } from "./slips.ts";

const { PORT = "", SLIP = "" } = process.env;
const port: SubjectModule = (await import(`../../examples/${PORT}.ts`)).default;
const slip = SLIPS[PORT]?.[SLIP];

const subject: SubjectModule = {
  ...port,
  async evaluate(testCase) {
    const outcome = await port.evaluate(testCase);
    const slipped = "ok" in outcome && slip?.(testCase, outcome.ok);
    return typeof slipped === "string" ? { ok: slipped } : slipped || outcome;
  },
};
export default subject;
