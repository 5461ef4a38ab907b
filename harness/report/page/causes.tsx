import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { describeCase } from "../../cases/describe.ts";
import type { Cause } from "../../causes/causes.ts";
import { counted, figure } from "../../text/count.ts";
import { visible } from "../../text/visible.ts";
import type { CauseData, RunPageData } from "../page-data.ts";
import { Code } from "./code.tsx";
import { Finding } from "./finding.tsx";
import { Outcomes } from "./outcomes.tsx";

const FIRST_SHOWN = 6;

export function Causes({ data }: { data: RunPageData }): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const { causes } = data;
  const shown = showsAll ? causes : causes.slice(0, FIRST_SHOWN);
  return (
    <section>
      <h2 id="causes">Causes</h2>
      <p class="muted">{counted(causes.length, "cause")}: the newly found ones first, and the commonest of each.</p>
      <div class="list">
        {shown.map((each) => (
          <CauseCard key={each.cause.id} {...each} data={data} />
        ))}
      </div>
      {shown.length < causes.length && (
        <button type="button" class="more" onClick={() => setShowsAll(true)}>
          Show the other {figure(causes.length - shown.length)}
        </button>
      )}
      {data.retry && <Code label="Retry the failing cases" text={data.retry} />}
    </section>
  );
}

function CauseCard({ cause, isNew, weight, rule, upgrade, data }: CauseData & { data: RunPageData }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <article class="cause">
      <h3>
        <span class={`tag ${isNew ? "new" : "known"}`}>{isNew ? "new" : "known"}</span> {visible(cause.title)}
      </h3>
      <p class="muted">{weight}</p>
      {rule && <p class="rule">{withCode(rule)}</p>}
      {upgrade.length > 0 ? <Upgrade lines={upgrade} /> : <Example example={cause.example} />}
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {isOpen ? "Hide" : "Show"} {counted(cause.findings.length, "finding")}
      </button>
      {isOpen && (
        <div class="list">
          {data.run.findings
            .filter(({ causeId }) => causeId === cause.id)
            .map((finding) => (
              <Finding key={finding.id} finding={finding} data={data} />
            ))}
        </div>
      )}
    </article>
  );
}

function Example({ example }: Pick<Cause, "example">): JSX.Element {
  return (
    <div class="example">
      <code>{describeCase(example.case)}</code>
      <Outcomes comparison={example} />
    </div>
  );
}

function Upgrade({ lines }: { lines: CauseData["upgrade"] }): JSX.Element {
  return (
    <p class="outcomes">
      {lines.flatMap(([label, text]) => [
        <span class="who" key={label}>
          {label}
        </span>,
        <code key={text}>{visible(text)}</code>,
      ])}
    </p>
  );
}

function withCode(words: string): (string | JSX.Element)[] {
  return words.split("`").map((piece, index) => (index % 2 === 0 ? piece : <code key={index}>{piece}</code>));
}
