import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { execa, type Options, type ResultPromise } from "execa";
import { onTestFinished } from "vitest";
import { inPackage } from "../harness/files/package-root.ts";
import type { Run } from "../harness/run/run-record.ts";

export const CLI: string = inPackage("dist", "cli.js");

/** An empty folder outside the checkout, in which a test is a user. */
export class Workspace {
  readonly root: string = realpathSync(mkdtempSync(join(tmpdir(), "parity test ")));

  /** One that is removed when the running test ends. */
  static forTest(files: Readonly<Record<string, string | Uint8Array>> = {}): Workspace {
    const workspace = new Workspace();
    onTestFinished(() => workspace.remove());
    for (const [name, content] of Object.entries(files)) workspace.write(name, content);
    return workspace;
  }

  /** As if the package, vitest and fast-check were installed here. */
  linkPackage(): this {
    this.write("package.json", '{ "private": true, "type": "module" }');
    mkdirSync(this.path("node_modules/.bin"), { recursive: true });
    const links = {
      "dotnet-parity": inPackage(),
      vitest: inPackage("node_modules/vitest"),
      "fast-check": inPackage("node_modules/fast-check"),
      ".bin/parity": CLI,
      ".bin/vitest": inPackage("node_modules/vitest/vitest.mjs"),
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, this.path(`node_modules/${name}`));
    return this;
  }

  /** Arguments given as one string are split at spaces. */
  parity(args: string | readonly string[], options: Options = {}): ResultPromise {
    return this.exec(process.execPath, [CLI, ...(typeof args === "string" ? args.split(" ") : args)], options);
  }

  exec(program: string, args: readonly string[], options: Options = {}): ResultPromise {
    // Node takes a tenth of a second to read extra certificates, which only npm has a use for.
    const env = { NO_COLOR: "1", ...(program !== "npm" && { NODE_EXTRA_CA_CERTS: undefined }), ...options.env };
    const settings: Options = { cwd: this.root, reject: false, ...options, env };
    return execa(program, args, settings);
  }

  /** A subject's module. `body` sees the case as `c`, and what it does not return, the library answers. */
  writeSubject(name: string, body: string, declaration: object = { name: "port" }): string {
    const harness = pathToFileURL(inPackage("dist", "harness.js"));
    this.write(
      name,
      `import { library } from "${harness}";
export default { ...${JSON.stringify(declaration)}, evaluate(c) { ${body}; return library.evaluate(c); } };`,
    );
    return name;
  }

  write(name: string, content: string | Uint8Array): void {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  read(name: string): string {
    return readFileSync(this.path(name), "utf8");
  }

  readRun(folder = "reports"): Run {
    return JSON.parse(this.read(join(folder, "run.json")));
  }

  path(name: string): string {
    return join(this.root, name);
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true });
  }
}

export function jsonLines(records: readonly unknown[]): string {
  return records.map((record) => `${JSON.stringify(record)}\n`).join("");
}
