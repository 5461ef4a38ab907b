import { parseDate } from "@progress/kendo-intl";
import type { SubjectModule } from "dotnet-parity/harness";
import { DATE_PARSING, outcomeOf } from "./date-parsing.ts";

const subject: SubjectModule = {
  name: "kendo-intl's parseDate",
  supports: { ...DATE_PARSING, ops: ["parse"], types: ["datetime"], cultures: ["en-US"] },
  evaluate: (testCase) => outcomeOf(testCase, () => parseDate(testCase.text ?? "", undefined, "en")),
};
export default subject;
