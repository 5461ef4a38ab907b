import { statSync } from "node:fs";
import axe from "axe-core";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium, openPage } from "../../test/browser.ts";
import { lacksChromium, lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";
import { csharpSnippet, typescriptSnippet } from "../operations/snippets.ts";
import type { Run } from "../run/run-record.ts";
import { writeReport } from "./write-report.ts";

const HOSTILE = "</script><img src=x onerror=alert(1)><!-- ]]> & | `x` [a](b) \u001b[2J";

describe.skipIf(lacksSdk || lacksChromium)("the report", () => {
  let here: Workspace;
  let browser: Browser;
  let run: Run;
  const open = (folder, options) => openPage(browser, here.path(`${folder}/index.html`), options);
  const status = (page) => page.locator("p[role=status]").textContent();

  beforeAll(async () => {
    here = new Workspace();
    const hostile = here.writeSubject("hostile.mjs", `return { ok: ${JSON.stringify(HOSTILE)} }`, { name: HOSTILE });
    here.write(
      "hostile.jsonl",
      JSON.stringify({ op: "format", type: "int32", value: "1", format: HOSTILE, expected: { ok: "1" } }),
    );
    [browser] = await Promise.all([
      launchChromium(),
      here.parity("run --seed 1 --cases 3000 --suite standard,decimal --subject native --out native"),
      here.parity("run --seed 1 --cases 1000 --suite standard,round --subject native --out earlier"),
      here.parity("run --seed 1 --cases 3000 --suite standard --out library"),
      here.parity(`replay hostile.jsonl --subject ${hostile} --out hostile`),
    ]);
    await here.parity("report native/run.json --baseline earlier/run.json --out change");
    run = here.readRun("native");

    const night = (ops) => {
      here.writeSubject("port.mjs", `if (/${ops}/.test(c.op)) return { ok: "x" }`);
      return here.parity(
        "run --seed 1 --cases 300 --op abs,floor,add,round --subject port.mjs --out night --history h.jsonl",
      );
    };
    await night("abs");
    await here.parity("accept night");
    here.write("h.jsonl", here.read("h.jsonl").replace(/\d{4}-\d\d-\d\d/, "2020-01-02"));
    await night("abs|floor");
  });
  afterAll(async () => {
    await browser?.close();
    here.remove();
  });

  test("opens with the verdict, and a command that repeats the run", async () => {
    const page = await open("native");
    expect(await page.locator("h1").textContent()).toBe(`✗ ${run.findings.length} new findings`);
    await here.parity(`${(await page.locator("header code").textContent()).replace("npx parity ", "")} --out again`);
    expect(here.readRun("again").findings).toEqual(run.findings);
  });

  test("filters and searches, and the address keeps both", async () => {
    const page = await open("native");
    await page.getByLabel("Cause").selectOption("double precision");
    await page.getByLabel("Search").fill("MULTIPLY");
    const wanted = run.findings.filter(
      (finding) => finding.cause === "double precision" && finding.case.op === "multiply",
    );
    await page.reload();
    expect(page.url()).toMatch(/#cause=double\+precision&q=MULTIPLY$/);
    expect(wanted.length).toBeGreaterThan(0);
    expect(await page.locator(".finding").count()).toBe(wanted.length);
    await page.getByRole("button", { name: "Clear" }).click();
    await expect.poll(() => status(page)).toBe(`${run.findings.length} findings`);
  });

  test("filters by a cell of the grid", async () => {
    const page = await open("native");
    await page.getByTitle("double/E:").click();
    const { length } = run.findings.filter(({ cells }) => cells.includes("double/E"));
    await expect.poll(() => status(page)).toBe(`${length} of ${run.findings.length} findings with cases in double × E`);
  });

  test("opens the finding that a link names, even past the first page, and copies its code", async () => {
    const page = await open("native");
    const finding = run.findings.at(-1);
    await page.goto(`${page.url()}#finding=${finding.id}`);
    expect(await page.getByRole("link", { name: finding.id }).getAttribute("href")).toBe(`#finding=${finding.id}`);
    for (const [label, code] of [
      ["C#", csharpSnippet(finding.case)],
      ["TypeScript", typescriptSnippet(finding.case)],
    ]) {
      await page.getByRole("button", { name: `Copy: ${label}` }).click();
      await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(code);
    }
  });

  test("works by keyboard", async () => {
    const page = await open("native");
    await page.getByLabel("Cause").focus();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect(await page.locator(".diagnosis").textContent()).toBe(run.findings[0].diagnosis);
  });

  test("with no finding still shows what was proved, and what was never tried", async () => {
    const page = await open("library");
    expect(await page.locator("h1").textContent()).toBe("✓ No mismatch");
    expect(await page.locator("td.passed").first().textContent()).toMatch(/^✓\d/);
    expect(await page.locator("td.untried").first().textContent()).toBe("–");
  });

  test("answers in its box as one types", async () => {
    const page = await open("library");
    const answer = () => page.locator("output").textContent();
    await page.getByLabel("Value").fill("-1234.5");
    await page.getByLabel("Format", { exact: true }).fill("N1");
    await page.getByLabel("Culture").fill("de-DE");
    await expect.poll(answer).toBe("-1.234,5");
    await page.getByLabel("Value").fill("abc");
    await expect.poll(answer).toContain('"abc" is no double');
  });

  test("shows what appeared and went away since a baseline", async () => {
    const page = await open("change");
    const shown = (tag) => page.locator(`summary:has(.tag.${tag}) code`).allTextContents();
    expect(await shown("appeared")).toContainEqual(expect.stringMatching(/^divide /));
    expect(await shown("gone")).toContainEqual(expect.stringMatching(/^round /));
    expect([...(await shown("appeared")), ...(await shown("gone"))]).not.toContain('format double 1 "E"');
  });

  test("draws each suite's agreement over time, says when a finding appeared, and leads with regressions", async () => {
    const page = await open("night");
    const points = await page
      .locator("figure:has-text('decimal') .point")
      .evaluateAll((all) => all.map((point) => ({ title: point.textContent, top: point.getBoundingClientRect().top })));
    expect(await page.locator("figcaption").allTextContents()).toEqual([
      expect.stringMatching(/^decimal \d/),
      "round 100%",
    ]);
    expect(points.map(({ title }) => title)).toEqual([
      expect.stringMatching(/^2020-01-02 .*%$/),
      expect.stringMatching(/%, \d+ regressed$/),
    ]);
    expect(points[1].top).toBeGreaterThan(points[0].top);
    expect(await page.locator("h2").first().textContent()).toBe("Regressed");
    expect(await page.locator("summary:has(.tag.known)").first().textContent()).toContain("first seen on 2020-01-02");
    expect(await page.locator("summary:has(.tag.regressed)").first().textContent()).toContain("first seen in this run");
  });

  test("keeps hostile text as text", async () => {
    const page = await open("hostile");
    await page.locator("summary").click();
    await page.locator(".details").waitFor();
    expect(await page.locator(".lead strong").textContent()).toBe(HOSTILE.replace("\u001b", "\\u001B"));
    expect(await page.locator("summary samp").last().textContent()).toBe(HOSTILE.replace("\u001b", "U+001B escape"));
    expect(await page.locator("img").count()).toBe(0);
  });

  test("has JUnit XML, a badge and Markdown in which hostile text is text", async () => {
    const page = await open("hostile");
    const query = (file, selector) =>
      page.evaluate(
        ([xml, selector]) => {
          const parsed = new DOMParser().parseFromString(xml, "text/xml");
          return parsed.querySelector("parsererror") ? "malformed" : parsed.querySelector(selector).textContent;
        },
        [here.read(`hostile/${file}`), selector],
      );
    expect(await query("junit.xml", "testsuites[failures='1'] failure")).toContain(HOSTILE.slice(0, 58));
    expect(await query("badge.svg", "title")).toContain(HOSTILE.slice(0, 40));
    expect(here.read("hostile/summary.md").replace(/<\/?code>/g, "")).not.toMatch(/[<>`[\]]/);
  });

  const LOOKS = "%s has no axe violation in %s at %i pixels, and does not scroll sideways";
  test.each([
    ["night", "light", 360],
    ["hostile", "dark", 1280],
  ])(LOOKS, checkLooks);
  test.each([
    ["native", "light", 1280],
    ["change", "dark", 1280],
    ["hostile", "light", 360],
  ])(LOOKS, { tags: "slow" }, checkLooks);

  async function checkLooks(folder, colorScheme, width) {
    const page = await open(folder, { colorScheme, viewport: { width, height: 800 } });
    await page.locator("summary").first().click();
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate("axe.run()");
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }

  test("stays under 2 MB however much is wrong", async () => {
    const long = { ...run.findings[0], actual: { ok: "<".repeat(5000) } };
    const findings = Array.from({ length: 5000 }, (_, index) => ({ ...long, id: `f${index}` }));
    writeReport(here.path("flood"), { ...run, findings });
    expect(statSync(here.path("flood/index.html")).size).toBeLessThan(2e6);
    expect(await status(await open("flood"))).toMatch(/more are in run\.json$/);
  });
});
