import { readFileSync } from "node:fs";
import { Command, Option } from "commander";
import { PROFILE_NAMES } from "../../src/profile.ts";
import { SUITES } from "../cases/case.ts";
import { inPackage } from "../files/package-root.ts";
import { readCulture, VALUE_TYPES } from "../operations/read-fields.ts";
import { OP_NAMES } from "../operations/table.ts";
import { RUNTIMES, runtimeNamed } from "../oracle/runtimes.ts";
import { SWEPT_TYPES } from "../sweep/domain.ts";
import { visible } from "../text/visible.ts";
import { durationMs, listOf, oneOf, profile, repeated, shard, wholeNumber } from "./flag-values.ts";

const RUNTIME_IDS = RUNTIMES.map(({ id }) => id).join(", ");

const subject = () =>
  new Option("--subject <subject>", "library, native, ./module.ts, exec:COMMAND or dotnet:RUNTIME").default("library");
const runtime = (use: string) => new Option("--runtime <runtime>", `${use}: ${RUNTIME_IDS}`).argParser(runtimeNamed);
const profileFlag = (fallback: string) =>
  new Option(
    "--profile <profile>",
    `the library's profile: ${PROFILE_NAMES.join(", ")} (default: ${fallback})`,
  ).argParser(profile);
const timeout = () =>
  new Option("--timeout <time>", "how long a subject may take over one case")
    .argParser(durationMs("--timeout"))
    .default(5000, "5s");
const known = () =>
  new Option(
    "--known <file>",
    "the known failures, with the guard beside them (default: known-failures/<subject's name>.yaml)",
  );
const failOn = () =>
  new Option("--fail-on <what>", "new: a regression or a new finding (the default); regression: that alone").argParser(
    oneOf("value of --fail-on", ["new", "regression"]),
  );
const history = (use = "add this run to") =>
  new Option("--history <file>", `${use} a JSON Lines history, which the report draws`);
const corpus = () =>
  new Option("--corpus <dir>", "where shrunk cases go (default: corpus for the library, else <out>/corpus)");
const out = () => new Option("--out <dir>", "where the report goes").default("reports");
const json = (what = "run.json") => new Option("--json", `print ${what} instead of text`);

/** Each command's code is loaded when it is run, so that none pays for the others' dependencies. */
export function createProgram(): Command {
  const program = new Command("parity")
    .description("Compare number and date handling with real .NET.")
    .version(JSON.parse(readFileSync(inPackage("package.json"), "utf8")).version)
    .exitOverride()
    .configureOutput({ outputError: (message, write) => write(`${visible(message.trim().replaceAll("\n", " "))}\n`) })
    .addHelpText(
      "after",
      "\nExample:\n  parity run --subject native --cases 20000\n\nExit status: 0 nothing new disagrees; 1 something does; 2 it could not run, or was cut short.",
    );
  const command = (usage: string, description: string, example: string) =>
    program.command(usage).description(description).addHelpText("after", `\nExample:\n  ${example}`);

  command(
    "run",
    "compare generated cases with real .NET",
    "parity run --subject ./port.ts --suite standard,custom --time 10m",
  )
    .option("--cases <count>", "how many (default: 120000)", wholeNumber("--cases", 1))
    .addOption(
      new Option("--time <time>", "go on for this long, such as 10m")
        .argParser(durationMs("--time"))
        .conflicts("cases"),
    )
    .option(
      "--seed <number>",
      "the same seed gives the same cases (default: random)",
      wholeNumber("--seed", Number.MIN_SAFE_INTEGER),
    )
    .option("--suite <names>", `only these of: ${SUITES.join(", ")}`, listOf(oneOf("suite", SUITES)))
    .option("--op <names>", "only these operations", listOf(oneOf("op", OP_NAMES)))
    .option("--type <names>", "only these types", listOf(oneOf("type", VALUE_TYPES)))
    .option("--culture <names>", "only these cultures, of which one may be invariant", listOf(readCulture))
    .option("--format <format>", "only this format string, with values that are hard for it; may be repeated", repeated)
    .addOption(subject())
    .addOption(runtime("the oracle's (default: 10)"))
    .addOption(profileFlag("the runtime's"))
    .option("--shard <part>", "one part of the seed's cases, such as 2/8", shard)
    .option(
      "--jobs <count>",
      "copies of the subject at once (default: by cores if it is built in, else 1)",
      wholeNumber("--jobs", 1, 256),
    )
    .addOption(timeout())
    .addOption(known())
    .addOption(failOn())
    .addOption(
      new Option(
        "--against <subject>",
        "another build of the subject; fail only on what that one gets right",
      ).conflicts(["known", "orReplay"]),
    )
    .addOption(history())
    .addOption(corpus())
    .addOption(out())
    .addOption(json())
    .option("--or-replay", "without the .NET SDK, replay the corpus instead")
    .action(async (flags) => (await import("./run.ts")).runCommand(flags));

  command(
    "sweep",
    "compare every value of a range with real .NET",
    "parity sweep --type single --format R --from 1 --to 4",
  )
    .requiredOption("--type <type>", `one of: ${SWEPT_TYPES.join(", ")}`, oneOf("type to sweep", SWEPT_TYPES))
    .option("--format <format>", "may be repeated (default: none, as in ToString())", repeated)
    .option("--culture <names>", "of which one may be invariant (the default)", listOf(readCulture))
    .option("--from <value>", "the first value (default: the type's first)")
    .option("--to <value>", "the last value (default: the type's last)")
    .addOption(subject())
    .addOption(runtime("the oracle's (default: 10)"))
    .addOption(profileFlag("the runtime's"))
    .option("--shard <part>", "one part of the range, such as 2/8", shard)
    .option(
      "--jobs <count>",
      "copies of the subject at once (default: by cores, but 1 of a program)",
      wholeNumber("--jobs", 1, 256),
    )
    .option("--restart", "start over, even if the same sweep was cut short in <out>")
    .addOption(timeout())
    .addOption(known())
    .addOption(failOn())
    .addOption(history())
    .addOption(corpus())
    .addOption(out())
    .addOption(json())
    .action(async (flags) => (await import("./sweep.ts")).sweepCommand(flags));

  command(
    "replay [paths...]",
    "compare recorded cases; needs no .NET",
    "parity replay corpus/decimal.yaml --subject ./port.ts",
  )
    .addOption(subject())
    .addOption(timeout())
    .addOption(known())
    .addOption(failOn())
    .addOption(history())
    .addOption(out())
    .addOption(json())
    .action(async (paths, flags) => (await import("./replay.ts")).replayCommand(paths, flags));

  command(
    "eval",
    "answer JSON Lines of cases from stdin",
    `echo '{"op":"format","type":"double","value":"0.1","format":"G17"}' | parity eval --runtime 10`,
  )
    .addOption(subject())
    .addOption(runtime("ask real .NET instead").conflicts("subject"))
    .addOption(profileFlag("net10"))
    .addOption(timeout())
    .action(async (flags) => (await import("./eval.ts")).evalCommand(flags));

  command(
    "record [paths...]",
    "fill in answers from real .NET (default: in ./corpus)",
    "parity record corpus/money.yaml",
  )
    .option("--check", "write nothing; say which answers .NET or the library no longer gives")
    .addOption(new Option("--update", "also replace answers that .NET no longer gives").conflicts("check"))
    .action(async (paths, flags) => (await import("./record.ts")).recordCommand(paths, flags));

  command("explain", "say why the outputs are what they are", "parity explain 0.1 G R G17 --runtime 10,mono")
    .argument("<value>", "a value, a C# expression such as 1m/3m*3m, a JSON case, or a finding's id")
    .argument("[formats...]", "default: the usual ones for the type")
    .option("--type <type>", "default: the type that C# gives the literal")
    .option(
      "--got <text>",
      "what it came out as somewhere: finds the formats, types, cultures and runtimes that give that",
    )
    .option("--culture <name>", "default: invariant")
    .option("--runtime <runtimes>", `any of: ${RUNTIME_IDS} (default: 10)`, listOf(runtimeNamed))
    .option("--run <file>", "where to look up a finding's id", "reports/run.json")
    .addOption(json("JSON"))
    // Values such as -1.5m and formats such as -0.00 begin with a hyphen.
    .allowUnknownOption()
    .action(async (value, formats, flags) => (await import("./explain.ts")).explainCommand(value, formats, flags));

  command(
    "accept",
    "make a run's new findings known failures, and guard what it passed",
    'parity accept --reason "Not ported yet"',
  )
    .argument("[run]", "a run.json", "reports/run.json")
    .option("--reason <text>", "why (default: each finding's diagnosis)")
    .option("--only <ids>", "just these causes or findings", listOf(String))
    .addOption(
      new Option("--prune", "add no failure; remove the entries that the run found fixed").conflicts([
        "reason",
        "only",
      ]),
    )
    .option("--drop-regressed", "give up the guard's cases that the run found regressed")
    .addOption(known())
    .action(async (path, flags) => (await import("./accept.ts")).acceptCommand(path, flags));

  command("merge <runs...>", "join shards into one run", "parity merge shards/*/run.json --out reports")
    .option("--corpus <dir>", "where shrunk cases go (default: <out>/corpus)")
    .addOption(failOn())
    .addOption(history())
    .addOption(out())
    .addOption(json())
    .action(async (paths, flags) => (await import("./merge.ts")).mergeCommand(paths, flags));

  command("report <run>", "write a run's report again", "parity report tonight/run.json --baseline yesterday/run.json")
    .option("--baseline <run>", "show what appeared and went away since this run")
    .addOption(history("read"))
    .addOption(out())
    .action(async (path, flags) => (await import("./report.ts")).reportCommand(path, flags));

  command(
    "culture <name>",
    "print a culture as this machine's .NET has it, for cultureFromJson",
    "parity culture de-CH > de-CH.json",
  )
    .addOption(runtime("whose (default: 10)"))
    .action(async (name, flags) => (await import("./culture.ts")).cultureCommand(name, flags));

  command("doctor", "say what is installed, and how to get what is not", "parity doctor").action(async () =>
    (await import("./doctor.ts")).doctorCommand(),
  );

  return program;
}
