import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { Workspace } from "../../test/workspace.ts";
import { createProgram } from "./program.ts";

test.each([
  ["run --sead 1", "unknown option '--sead' (Did you mean --seed?)"],
  ["run --suite standrad", 'unknown suite "standrad". Did you mean "standard"?'],
  ["run --subject nativ", 'unknown subject "nativ". Expected library, native,'],
  ["run --subject dotnet:4", 'unknown runtime "4".'],
  ["run --culture de_DE", 'unknown culture "de_DE". Did you mean "de-DE"?'],
  ["run --cases 0", '--cases must be a whole number of at least 1, but is "0".'],
  ["run --time 10", "--time must be a time such as 30s, 10m or 1h30m"],
  ["run --time 1s --cases 5", "cannot be used with option '--cases <count>'"],
  ["run --shard 1/2", "--shard needs --seed"],
  ["run --seed 1 --shard 3/2", "--shard must be a part of a whole such as 2/8"],
  ["replay missing.yaml", "Cannot read missing.yaml: there is no such file or folder."],
  ["replay .", "There is no .yaml or .jsonl file in ., so nothing was compared."],
  ["explain 300 --type byte", 'value "300" is no byte: expected from 0 to 255.'],
  ["explain 1 --cultur de-DE", 'unknown option "--cultur". Did you mean "--culture"?'],
  ["report missing.json", "Cannot read missing.json: there is no such file."],
  ["rnu", "unknown command 'rnu'"],
])("parity %s gets one line and exit 2", async (args, message) => {
  const here = Workspace.forTest();
  const { stdout, stderr, exitCode } = await here.parity(args);
  expect(stderr).toMatch(/^error: .*$/);
  expect(stderr).toContain(message);
  expect([stdout, exitCode, readdirSync(here.root)]).toEqual(["", 2, []]);
});

test.each(["", ...createProgram().commands.map((command) => command.name())])(
  "parity %s --help has an example",
  async (name) => {
    const { stdout, exitCode } = await Workspace.forTest().parity(`${name} --help`.trim());
    expect(stdout).toMatch(new RegExp(`Example:\n.*parity ${name}`));
    expect(exitCode).toBe(0);
  },
);
