import { expect, test } from "vitest";
import { inPackage } from "../harness/files/package-root.ts";
import { lacksPython } from "../test/requirements.ts";
import { Workspace } from "../test/workspace.ts";

const example = (name) => inPackage("examples", name);

/** An adapter that miscalls its package would fail nearly everything, and be unfair to it. */
async function expectFairHearing(subject) {
  const { stdout } = await Workspace.forTest().parity(["replay", "--subject", subject, "--json"]);
  const { compared, mismatched } = JSON.parse(stdout);
  expect(compared).toBeGreaterThan(5);
  expect(mismatched / compared).toBeLessThan(0.75);
}

test.for(["sffjs", "fable", "kendo-intl", "decimal-js", "jsdecimal"])("the adapter for %s answers the corpus", (name) =>
  expectFairHearing(example(`${name}.ts`)),
);

test.skipIf(lacksPython)("the Python subject answers the corpus", () =>
  expectFairHearing(`exec:python3 "${example("python_decimal.py")}"`),
);
