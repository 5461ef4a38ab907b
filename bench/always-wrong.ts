import type { SubjectModule } from "dotnet-parity/harness";

const subject: SubjectModule = { name: "always wrong", evaluate: () => ({ ok: "wrong" }) };
export default subject;
