import { expect, test } from "vitest";
import { blocksOf } from "../../harness/run/blocks.ts";
import { addInLimbs } from "./add.ts";
import { Decimal } from "./decimal.ts";
import { divideInLimbs } from "./divide.ts";
import { isZero } from "./parts.ts";
import { addQuickly, divideQuickly } from "./quick.ts";

const pairs = [...blocksOf({ seed: 1, cases: 40_000 }, { ops: ["add", "subtract", "divide"] })]
  .flat()
  .filter(({ type }) => type === "decimal")
  .map(({ a, b }) => [Decimal.parse(a).parts, Decimal.parse(b).parts])
  .filter(([, b]) => !isZero(b));

test.for([
  ["sum", (a, b) => addQuickly(a, b, b.negative), (a, b) => addInLimbs(a, b, b.negative)],
  ["difference", (a, b) => addQuickly(a, b, !b.negative), (a, b) => addInLimbs(a, b, !b.negative)],
  ["quotient", divideQuickly, divideInLimbs],
])("a quick %s is the one worked out in limbs", ([, quick, general]) => {
  const answered = pairs.filter((pair) => quick(...pair));
  expect(answered.map((pair) => quick(...pair))).toEqual(answered.map((pair) => general(...pair)));
  expect(answered.length).toBeGreaterThan(pairs.length / 10);
});
