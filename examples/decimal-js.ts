import { Decimal as Unbounded } from "decimal.js";
import type { SubjectModule } from "dotnet-parity/harness";

const Decimal = Unbounded.clone({ precision: 29, rounding: Unbounded.ROUND_HALF_EVEN });
const MAX_VALUE = new Decimal("79228162514264337593543950335");

const OPERATIONS: Record<string, (a: Unbounded, b: Unbounded) => Unbounded> = {
  add: (a, b) => a.plus(b),
  subtract: (a, b) => a.minus(b),
  multiply: (a, b) => a.times(b),
  divide: (a, b) => a.div(b),
  remainder: (a, b) => a.mod(b),
  compare: (a, b) => new Decimal(a.cmp(b)),
  negate: (a) => a.neg(),
  abs: (a) => a.abs(),
  floor: (a) => a.floor(),
  ceiling: (a) => a.ceil(),
  truncate: (a) => a.trunc(),
};

// The limits of System.Decimal are put around it as a careful user would. A scale it does not keep.
const subject: SubjectModule = {
  name: "decimal.js",
  supports: { suites: ["decimal"], ops: Object.keys(OPERATIONS) },
  evaluate({ op, value = "0", a = value, b = "0" }) {
    const result = OPERATIONS[op]?.(new Decimal(a), new Decimal(b));
    if (!result) return { unsupported: `it has no ${op}` };
    if (!result.isFinite()) return { error: "DivideByZeroException" };
    return result.abs().gt(MAX_VALUE) ? { error: "OverflowException" } : { ok: result.toDecimalPlaces(28).toFixed() };
  },
};
export default subject;
