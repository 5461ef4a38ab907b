import { parse } from "@fable-org/fable-library-js/Date.js";
import type { SubjectModule } from "dotnet-parity/harness";
import { DATE_PARSING, outcomeOf } from "./date-parsing.ts";

const subject: SubjectModule = {
  name: "fable-library's DateTime.Parse",
  supports: { ...DATE_PARSING, ops: ["parse"], types: ["datetime"], cultures: ["", "en-US"] },
  evaluate: (testCase) => outcomeOf(testCase, () => parse(testCase.text ?? "")),
};
export default subject;
