import { formatNumber } from "@progress/kendo-intl";
import type { SubjectModule } from "dotnet-parity/harness";

const subject: SubjectModule = {
  name: "kendo-intl",
  // It has no invariant culture. The one that is built in is English.
  supports: {
    suites: ["cultures"],
    ops: ["format"],
    types: ["double", "int32"],
    cultures: ["en-US"],
    numberFormat: false,
  },
  evaluate({ value, format = "" }) {
    const isOffered = /^[cenp]\d+$/i.test(format) || !/^([a-z]\d*)?$/i.test(format);
    if (!isOffered)
      return { unsupported: "it offers custom formats, and C, E, N and P with its own default precisions" };
    try {
      return { ok: formatNumber(Number(value), format, "en") };
    } catch {
      return { error: "FormatException" };
    }
  },
};
export default subject;
