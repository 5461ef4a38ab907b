import { expect, test } from "vitest";
import { inPackage } from "../harness/files/package-root.ts";
import { lacksPython, lacksSdk } from "../test/requirements.ts";
import { Workspace } from "../test/workspace.ts";

const RUN = "run --seed 1 --cases 200 --json".split(" ");
const example = (name) => inPackage("examples", name);

/** An adapter that miscalls its package would fail nearly everything, and be unfair to it. */
async function expectFairHearing(subject) {
  const { stdout } = await Workspace.forTest().parity([...RUN, "--subject", subject], { env: { TZ: "UTC" } });
  const { compared, mismatched } = JSON.parse(stdout);
  expect(compared).toBeGreaterThan(100);
  expect(mismatched / compared).toBeLessThan(0.75);
}

test
  .skipIf(lacksSdk)
  .for(["sffjs", "fable", "kendo-intl", "decimal-js", "jsdecimal", "new-date", "fable-dates", "kendo-dates"])(
  "the adapter for %s gets a fair hearing",
  { tags: "slow" },
  (name) => expectFairHearing(example(`${name}.ts`)),
);

test.skipIf(lacksSdk || lacksPython)("the Python subject gets a fair hearing", () =>
  expectFairHearing(`exec:python3 "${example("python_decimal.py")}"`),
);
