import { expect, test } from "vitest";
import { Workspace } from "../../test/workspace.ts";
import { inPackage } from "../files/package-root.ts";

const CORPUS = inPackage("test/fixtures/v1/corpus.yaml");

test("a subject is asked only about the suites that it declares", async () => {
  const here = Workspace.forTest();
  here.writeSubject("port.mjs", 'if (c.op !== "format") throw new Error("not mine")', {
    name: "port",
    supports: { suites: ["standard"] },
  });
  const { stdout, exitCode } = await here.parity(["replay", CORPUS, "--subject", "port.mjs", "--json"]);
  expect(JSON.parse(stdout)).toMatchObject({ compared: 2, unsupported: 8, mismatched: 0 });
  expect(exitCode).toBe(0);
});
