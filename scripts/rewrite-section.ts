import { readFileSync, writeFileSync } from "node:fs";

/** Replaces what stands between `<!-- begin name -->` and `<!-- end name -->` in a page of the docs. */
export function rewriteSection(path: string, name: string, text: string): void {
  const page = readFileSync(path, "utf8");
  const section = new RegExp(`(?<=<!-- begin ${name} -->\\n)[\\s\\S]*?(?=<!-- end ${name} -->)`);
  if (!section.test(page)) throw new Error(`${path} has no section ${name}.`);
  writeFileSync(
    path,
    page.replace(section, () => `${text}\n`),
  );
}
