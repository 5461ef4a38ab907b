import type { SubjectModule } from "dotnet-parity/harness";
import sffjs from "sffjs";

const subject: SubjectModule = {
  name: "sffjs",
  // It takes JavaScript numbers, and uses the culture that is set globally.
  supports: {
    suites: ["standard", "custom", "composite"],
    types: ["double", "int32", "string", "null"],
    cultures: [""],
    numberFormat: false,
  },
  evaluate({ op, type, value, format = "", args = [{ type, value }] }) {
    if (op === "format" && /[{}]/.test(format)) return { unsupported: "a brace cannot be passed inside {0:…}" };
    const values = args.map((arg) =>
      arg.type === "string" ? arg.value : arg.type === "null" ? null : Number(arg.value),
    );
    try {
      return { ok: sffjs(op === "composite" ? format : format ? `{0:${format}}` : "{0}", ...values) };
    } catch {
      return { error: "FormatException" };
    }
  },
};
export default subject;
