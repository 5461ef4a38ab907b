import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type CultureTable, unpackCulture } from "../src/culture/table.ts";

const DECLARATION =
  'import type { Culture } from "../commonjs/index.cjs";\n\ndeclare const culture: Culture;\nexport default culture;\n';

/** `dotnet-parity/cultures/<name>`: each culture as a module of its own, so that a bundle pays only for those it imports. */
export function writeCultureModules(dist: string): void {
  const table: CultureTable = JSON.parse(readFileSync("src/culture/data.json", "utf8"));
  const write = (name: string, text: string) => writeFileSync(join(dist, "cultures", name), text);
  mkdirSync(join(dist, "cultures"), { recursive: true });
  for (const name of Object.keys(table.cultures).filter(Boolean)) {
    const culture = JSON.stringify(unpackCulture(table, name));
    write(`${name}.js`, `export default ${culture};\n`);
    // The shape that Node gives a required ES module.
    write(
      `${name}.cjs`,
      `Object.defineProperty(exports, "__esModule", { value: true });\nexports.default = ${culture};\n`,
    );
  }
  write("culture.d.cts", DECLARATION);
  write("culture.d.ts", DECLARATION);
}
