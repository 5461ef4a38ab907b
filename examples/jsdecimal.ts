import type { SubjectModule } from "dotnet-parity/harness";
import Decimal from "jsdecimal";

const OPERATIONS: Record<string, (a: Decimal, b: Decimal) => Decimal | number> = {
  add: (a, b) => a.add(b),
  subtract: (a, b) => a.sub(b),
  multiply: (a, b) => a.mul(b),
  divide: (a, b) => a.div(b),
  remainder: (a, b) => a.mod(b),
  compare: (a, b) => Math.sign(a.compare(b)),
  negate: (a) => a.neg(),
  abs: Decimal.Abs,
  floor: Decimal.Floor,
  ceiling: Decimal.Ceil,
  truncate: Decimal.Truncate,
};

const subject: SubjectModule = {
  name: "jsdecimal",
  supports: { suites: ["decimal"], ops: Object.keys(OPERATIONS) },
  evaluate({ op, value = "0", a = value, b = "0" }) {
    try {
      const result = OPERATIONS[op]?.(new Decimal(a), new Decimal(b));
      return result === undefined ? { unsupported: `it has no ${op}` } : { ok: result.toString() };
    } catch (error) {
      if (error instanceof Decimal.OverflowError) return { error: "OverflowException" };
      if (error instanceof Decimal.ZeroDivisionError) return { error: "DivideByZeroException" };
      throw error;
    }
  },
};
export default subject;
