import { expect, test } from "vitest";
import { lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";
import { KnownFile } from "./known-file.ts";

const FLOOR_TRUNCATES = 'if (c.op === "floor") c = { ...c, op: "truncate" }';
const ABS_DOES_NOTHING = 'if (c.op === "abs") return { ok: c.value }';

test.skipIf(lacksSdk)(
  "a known failure is quiet, hides no new one, and is pruned once fixed",
  { tags: "slow" },
  async () => {
    const here = Workspace.forTest();
    const runWith = async (seed, ...faults) => {
      const subject = here.writeSubject("port.mjs", faults.join(";"), { name: "My Port" });
      const { exitCode, stdout } = await here.parity(
        `run --seed ${seed} --cases 1500 --suite decimal --subject ${subject}`,
      );
      return {
        exitCode,
        stdout,
        found: [...new Set(here.readRun().findings.map((finding) => `${finding.status} ${finding.case.op}`))],
      };
    };

    expect(await runWith(1, FLOOR_TRUNCATES)).toMatchObject({ exitCode: 1, found: ["new floor"] });
    await here.parity(["accept", "--reason", "Not ported: #12"]);
    const accepted = here.read("known-failures/my-port.yaml");
    expect(accepted).toMatch(
      /^version: 1\nsubject: My Port\nfailures:\n {2}- \{ op: floor, .*reason: "Not ported: #12" \}\n/,
    );
    await here.parity("accept");
    expect(here.read("known-failures/my-port.yaml")).toBe(accepted);

    expect(await runWith(2, FLOOR_TRUNCATES)).toMatchObject({ exitCode: 0, found: ["known floor"] });
    expect((await here.parity("replay reports/corpus --subject port.mjs --out replayed")).exitCode).toBe(0);
    expect(await runWith(3, FLOOR_TRUNCATES, ABS_DOES_NOTHING)).toMatchObject({
      exitCode: 1,
      found: ["new abs", "known floor"],
    });

    const fixed = await runWith(4);
    expect(fixed).toMatchObject({ exitCode: 0, found: ["fixed floor"] });
    await here.parity(/To remove: npx parity (.*)/.exec(fixed.stdout)[1]);
    expect(await runWith(5)).toMatchObject({ exitCode: 0, found: [] });
  },
);

test("an entry needs a reason", () => {
  const source = "failures:\n  - { op: abs, type: decimal, value: -1, expected: { ok: 1 } }";
  expect(() => new KnownFile("known.yaml", source)).toThrow("known.yaml:2: a known failure needs a reason.");
});

test("a file that was named must exist", async () => {
  const { stderr, exitCode } = await Workspace.forTest().parity("replay --known missing.yaml");
  expect([stderr, exitCode]).toEqual(["error: Cannot read missing.yaml: there is no such file.", 2]);
});

test.skipIf(lacksSdk).for([
  [
    "a lost sign of zero does not hide a crash on zero",
    "if (/^-[0.]+$/.test(right.ok)) return { ok: right.ok.slice(1) }",
    'if (/^-?[0.]+$/.test(right.ok)) throw new Error("boom")',
  ],
  [
    "a lost scale does not hide a wrong value",
    "if (/\\.\\d*[1-9]0$/.test(right.ok)) return { ok: right.ok.slice(0, -1) }",
    'if (/\\.\\d0$/.test(c.a) && /\\d0$/.test(right.ok)) return { ok: "7" }',
  ],
])("accepting %s", { tags: "slow" }, async ([, old, fresh]) => {
  const here = Workspace.forTest();
  const statusWith = async (...faults) => {
    here.writeSubject("port.mjs", ["const right = library.evaluate(c)", ...faults].join(";"));
    return (await here.parity("run --seed 1 --cases 2000 --op multiply --subject port.mjs")).exitCode;
  };
  await statusWith(old);
  await here.parity("accept");
  expect([await statusWith(old), await statusWith(fresh, old)]).toEqual([0, 1]);
  await here.parity("accept --drop-regressed");
  expect(await statusWith(fresh, old)).toBe(0);
});
