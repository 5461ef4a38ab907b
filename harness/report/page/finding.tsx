import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { describeCase } from "../../cases/describe.ts";
import { explainCommand } from "../../explain/command-line.ts";
import type { Finding as FindingData } from "../../findings/findings.ts";
import { csharpSnippet, typescriptSnippet } from "../../operations/snippets.ts";
import { counted } from "../../text/count.ts";
import { nameHiddenCharacters, visible } from "../../text/visible.ts";
import type { RunPageData } from "../page-data.ts";
import { Code } from "./code.tsx";
import { linkTo } from "./filters.ts";
import { Outcomes } from "./outcomes.tsx";

interface FindingProps {
  finding: FindingData;
  data: RunPageData;
  /** Instead of its status. */
  tag?: string;
  isLinked?: boolean;
}

export function Finding({ finding, data, tag = finding.status, isLinked = false }: FindingProps): JSX.Element {
  const [isOpen, setOpen] = useState(isLinked);
  const summary = useRef<HTMLElement>(null);
  const seen = data.firstSeen?.[finding.id];
  useEffect(() => {
    if (!isLinked) return;
    setOpen(true);
    summary.current?.focus({ preventScroll: true });
    summary.current?.scrollIntoView();
  }, [isLinked]);
  return (
    <details class="finding" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary ref={summary}>
        <span class={`tag ${tag}`}>{tag}</span>
        <span class="what">
          <code>{describeCase(finding.case)}</code>
          <span class="muted">
            {finding.count > 0 ? counted(finding.count, "case") : "not drawn in this run"}
            {finding.cause !== "unknown" && finding.cause !== "none" && ` · ${finding.cause}`}
            {seen && ` · first seen ${seen === data.run.finishedAt ? "in this run" : `on ${seen.slice(0, 10)}`}`}
          </span>
        </span>
        <Outcomes comparison={finding} />
      </summary>
      {isOpen && <Details finding={finding} data={data} tag={tag} />}
    </details>
  );
}

function Details({ finding, data: { run, runtimes }, tag }: FindingProps): JSX.Element {
  const hidden = nameHiddenCharacters(
    [finding.expected, finding.actual].map((outcome) => ("ok" in outcome ? outcome.ok : "")).join(""),
  );
  return (
    <div class="details">
      <p class="diagnosis">{finding.diagnosis}</p>
      {hidden.length > 0 && <p class="muted">Characters: {hidden.join(", ")}.</p>}
      {finding.reason && finding.reason !== finding.diagnosis && <p>Accepted because: {visible(finding.reason)}</p>}
      {tag === "fixed" && <Code label="Remove it from the known failures" text="npx parity accept --prune" />}
      <div class="snippets">
        <Code label="C#" text={csharpSnippet(finding.case)} />
        <Code label="TypeScript" text={typescriptSnippet(finding.case, run.profile)} />
      </div>
      <Code label="Explain" text={explainCommand(finding.case, runtimes)} />
      {finding.examples.length > 0 && (
        <h3>{tag === "regressed" ? "Cases that passed before" : "Some of its cases, as drawn"}</h3>
      )}
      {finding.examples.map((example) => (
        <div class="example" key={JSON.stringify(example.case)}>
          <code>{describeCase(example.case)}</code>
          <Outcomes comparison={example} />
        </div>
      ))}
      <p class="muted">
        <a href={linkTo({ finding: finding.id })}>Link to {finding.id}</a> · {visible(finding.title)}
      </p>
    </div>
  );
}
