import type { SubjectModule } from "dotnet-parity/harness";
import { DATE_PARSING, outcomeOf } from "./date-parsing.ts";

const subject: SubjectModule = {
  name: "new Date",
  supports: { ...DATE_PARSING, ops: ["parse"], types: ["datetime"], cultures: ["", "en-US"] },
  evaluate: (testCase) => outcomeOf(testCase, () => new Date(testCase.text ?? "")),
};
export default subject;
