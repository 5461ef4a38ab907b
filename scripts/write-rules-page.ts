import { writeFileSync } from "node:fs";
import { rulesPage } from "./rules-page.ts";

writeFileSync("docs/rules.md", await rulesPage());
