import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { inPackage } from "../files/package-root.ts";
import { embeddable, type PageData } from "./page-data.ts";
import { escapeXml } from "./xml.ts";

/** One file that works offline. Its policy allows its own script and styles, and nothing else. */
export function htmlPage(title: string, data: PageData): string {
  const script = readFileSync(inPackage("dist", "page.js"), "utf8");
  const styles = readFileSync(inPackage("dist", "page.css"), "utf8");
  const hash = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; script-src ${hash(script)}; style-src ${hash(styles)}">
<title>${escapeXml(title)}</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
</head>
<body>
<noscript>${escapeXml(title)}. This page needs JavaScript; the files beside it hold the same results.</noscript>
<script type="application/json" id="data">${embeddable(data)}</script>
<script>${script}</script>
</body>
</html>
`;
}
