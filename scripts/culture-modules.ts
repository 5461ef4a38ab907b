import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type CultureTable, unpackCulture } from "../src/culture/table.ts";

/** `dotnet-parity/cultures/<name>`: each culture as a module of its own, so that a bundle pays only for those it imports. */
export function writeCultureModules(dist: string): void {
  const table: CultureTable = JSON.parse(readFileSync("src/culture/data.json", "utf8"));
  mkdirSync(join(dist, "cultures"), { recursive: true });
  for (const name of Object.keys(table.cultures).filter(Boolean)) {
    writeFileSync(
      join(dist, "cultures", `${name}.js`),
      `export default ${JSON.stringify(unpackCulture(table, name))};\n`,
    );
  }
  const declaration =
    'import type { Culture } from "./index.js";\n\ndeclare const culture: Culture;\nexport default culture;\n';
  writeFileSync(join(dist, "library", "culture.d.ts"), declaration);
}
