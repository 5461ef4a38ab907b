import { describe, expect, test } from "vitest";
import { lacksSdk } from "../../test/requirements.ts";
import { CLI, Workspace } from "../../test/workspace.ts";

const RUN = ["run", "--seed", "1", "--cases", "1000", "--suite", "decimal", "--timeout", "3s", "--subject"];
const RARELY = `c.op === "negate" && Number(c.value) < 0 && c.value.length < 8`;

/** A process that answers each line with `body`, in which `c` is the case and `answer()` says the right thing. */
function writeProcess(here, body, start = "") {
  here.writeSubject("right.mjs", "");
  here.write(
    "process.mjs",
    `import { createInterface } from "node:readline"; import right from "./right.mjs"; ${start}
for await (const line of createInterface(process.stdin)) {
  const c = JSON.parse(line); const answer = () => console.log(JSON.stringify(right.evaluate(c))); ${body}
}`,
  );
  return "exec:node process.mjs";
}

async function expectSingledOut(here, subject, fault) {
  const { exitCode } = await here.parity([...RUN, subject]);
  const { compared, mismatched, findings } = here.readRun();
  expect(findings).toMatchObject([
    { case: { op: "negate", value: "-1" }, actual: { fault: expect.stringMatching(fault) } },
  ]);
  expect([exitCode, compared]).toEqual([1, 1000]);
  expect(mismatched).toBeLessThan(10);
}

describe.skipIf(lacksSdk)("a module", () => {
  test.each([
    ["throws", 'throw new Error("boom")', /^threw Error: boom$/],
    ["rejects", "return Promise.reject(7)", /^threw 7$/],
    ["exits", "process.exit(3)", /^exited with status 3$/],
    ["answers nonsense", "return { ok: 1 }", /^answered \{ ok: 1 \}, which is no outcome such as \{"ok":"text"\}$/],
    ["answers nothing", "return", /^answered undefined/],
  ])("that %s on some cases gets one finding, and the others are compared", async (_, body, fault) => {
    const here = Workspace.forTest();
    await expectSingledOut(here, here.writeSubject("port.mjs", `if (${RARELY}) { ${body} }`), fault);
  });

  test.each([
    ["loops for ever", "for (;;);", /^hung/],
    ["never settles", "return new Promise(() => {})", /^(hung|exited)/],
  ])("that %s on some cases gets one finding too", { tags: "slow" }, async (_, body, fault) => {
    const here = Workspace.forTest();
    await expectSingledOut(here, here.writeSubject("port.mjs", `if (${RARELY}) { ${body} }`), fault);
  });

  test("that prints, even what looks like an outcome, is only logged", async () => {
    const here = Workspace.forTest();
    const subject = here.writeSubject("port.mjs", `console.log('{"ok":"1"}'); console.log("\\x1b[2J")`);
    const { exitCode, stdout, stderr } = await here.parity([...RUN, subject, "--json"]);
    expect(JSON.parse(stdout)).toMatchObject({ compared: 1000, mismatched: 0 });
    expect(stderr).toContain('subject: {"ok":"1"}\nsubject: \\u001B[2J\n');
    expect(exitCode).toBe(0);
  });

  test("that builds a huge text is told so once, and spared the rest", async () => {
    const here = Workspace.forTest();
    const subject = here.writeSubject("port.mjs", "if (/^F\\d{10}$/.test(c.format)) for (;;);");
    await here.parity(`run --seed 1 --cases 200 --type int32 --format F1000000000 --format F2 --subject ${subject}`);
    expect(here.readRun()).toMatchObject({
      mismatched: 1,
      findings: [{ actual: { fault: expect.stringMatching(/^hung/) } }],
      unsupportedReasons: [[expect.stringContaining("hung on a huge precision"), expect.any(Number)]],
    });
  });

  test("may be TypeScript, and is asked only what it declares", async () => {
    const here = Workspace.forTest({
      "port.ts": `export default { name: "typed", supports: { ops: ["abs"] },
        evaluate: async ({ value }: { value: string }) => ({ ok: value.replace("-", "") }) };`,
    });
    await here.parity([...RUN, "./port.ts"]);
    expect(here.readRun()).toMatchObject({ subject: "typed", compared: 1000, mismatched: 0 });
  });

  test("that calls a valid case invalid has a mismatch", async () => {
    const here = Workspace.forTest();
    await here.parity([...RUN, here.writeSubject("port.mjs", `if (${RARELY}) return { invalid: "no" }`)]);
    expect(here.readRun().findings).toMatchObject([{ actual: { invalid: "no" } }]);
  });

  test("that supports nothing it is asked has compared nothing", async () => {
    const here = Workspace.forTest();
    const { exitCode, stdout } = await here.parity([
      ...RUN,
      here.writeSubject("port.mjs", 'return { unsupported: "not yet" }'),
    ]);
    expect(stdout).toMatch(/Most were unsupported because: not yet\n+Nothing was compared/);
    expect(exitCode).toBe(2);
  });

  test.each([
    ["export default { evaluate() { throw new Error('boom') } }", /fails on every case: it threw Error: boom\.$/],
    ["export default { evaluate() { process.exit(1) } }", /fails on every case: it exited with status 1\.$/],
    ["export default { evaluate() { for (;;); } }", /fails on every case: it hung.*raise --timeout\.$/],
    ["export default { evaluate(", /did not start: .* It printed:\n {2}Unexpected end of input$/],
    ["export const evaluate = () => {}", /must `export default \{ name, evaluate \}`\.$/],
    ["export default { supports: { ops: ['ad'] }, evaluate() {} }", /unknown op "ad"\. Did you mean "add"\?$/],
    ["export default { supports: { suites: ['parse'] }, evaluate() {} }", /No case is both asked for and supported/],
  ])("%s ends the run with one message", async (source, message) => {
    const { exitCode, stderr } = await Workspace.forTest({ "port.mjs": source }).parity([...RUN, "port.mjs"]);
    expect(stderr).toMatch(/^error: /);
    expect(stderr).toMatch(message);
    expect(exitCode).toBe(2);
  });
});

describe.skipIf(lacksSdk)("a process", () => {
  test.each([
    ["exits", "process.exit(0)", /^exited with status 0$/],
    ["answers nonsense", "console.log('{\"ok\":1}')", /which is no outcome such as/],
  ])("that %s on some cases gets one finding, and the others are compared", async (_, body, fault) => {
    const here = Workspace.forTest();
    await expectSingledOut(here, writeProcess(here, `if (${RARELY}) { ${body} } else answer();`), fault);
  });

  test.for([
    ["hangs", "for (;;);"],
    ["skips an answer", ""],
    ["answers with text that is no JSON", 'console.log("oops")'],
  ])("that %s on some cases is found to hang on them", { tags: "slow" }, async ([, body]) => {
    const here = Workspace.forTest();
    await expectSingledOut(here, writeProcess(here, `if (${RARELY}) { ${body} } else answer();`), /^hung/);
  });

  test("may declare itself, and print other lines", async () => {
    const here = Workspace.forTest();
    const greeting = `console.log("starting"); console.log('{"name":"chatty","supports":{"ops":["add"]}}');`;
    const { stderr } = await here.parity([...RUN, writeProcess(here, 'console.log("working"); answer();', greeting)]);
    expect(here.readRun()).toMatchObject({
      subject: "chatty",
      mismatched: 0,
      cells: { "decimal/add": { compared: 1000 } },
    });
    expect(stderr).toBe("subject: starting\nsubject: working");
  });

  test("may be parity eval itself", { tags: "slow" }, async () => {
    const here = Workspace.forTest();
    await here.parity(["run", "--seed", "1", "--cases", "1000", "--subject", `exec:node "${CLI}" eval`]);
    expect(here.readRun()).toMatchObject({ cases: 1000, mismatched: 0 });
  });

  test("that does not exist ends the run with one message", async () => {
    const { exitCode, stderr } = await Workspace.forTest().parity([...RUN, "exec:no-such-program"]);
    expect(stderr).toMatch(/^error: The subject exec:no-such-program fails on every case: .*no-such-program/s);
    expect(exitCode).toBe(2);
  });
});

test.skipIf(lacksSdk)("a process that declares itself is sent nothing outside what it supports", async () => {
  const here = Workspace.forTest();
  const subject = writeProcess(here, 'if (c.op !== "abs") console.error("stray"); answer()');
  const declaration = JSON.stringify({ supports: { ops: ["abs"] } });
  const { stderr, exitCode } = await here.parity([...RUN, subject.replace("exec:", `exec:echo '${declaration}'; `)]);
  expect([stderr, exitCode]).toEqual(["", 0]);
});
