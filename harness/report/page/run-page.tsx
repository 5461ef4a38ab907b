import type { JSX } from "preact";
import { counted, figure, percentage } from "../../text/count.ts";
import { visible } from "../../text/visible.ts";
import type { RunPageData } from "../page-data.ts";
import { Causes } from "./causes.tsx";
import { Changes } from "./changes.tsx";
import { Code } from "./code.tsx";
import { Coverage } from "./coverage.tsx";
import { useFilters } from "./filters.ts";
import { Findings } from "./findings.tsx";
import { History } from "./history.tsx";
import { Shifts } from "./shifts.tsx";
import { TryIt } from "./try-it.tsx";

export function RunPage({ data }: { data: RunPageData }): JSX.Element {
  const [filters, setFilters] = useFilters();
  const pickCell = (cell: string) => {
    setFilters({ cell });
    document.getElementById("findings")?.focus();
  };
  return (
    <>
      <Top data={data} />
      <main>
        <Shifts data={data} linked={filters.finding} />
        {data.causes.length > 0 && <Causes data={data} />}
        {data.change && <Changes data={data} change={data.change} />}
        {data.totals.new + data.totals.known + data.totals.fixed > 0 && (
          <Findings data={data} filters={filters} onFilter={setFilters} />
        )}
        {data.history && <History runs={data.history} />}
        <Coverage run={data.run} picked={filters.cell} onPick={pickCell} />
        <TryIt profile={data.run.profile} />
      </main>
    </>
  );
}

function Top({ data }: { data: RunPageData }): JSX.Element {
  const { run, totals, verdict, asides, stop, guard, reference, command } = data;
  const others = totals.fixed > 0 ? [...asides, `${figure(totals.fixed)} fixed`] : asides;
  const facts = [
    ["Compared", figure(run.compared)],
    ["Mismatched", figure(run.mismatched)],
    ["Unsupported", figure(run.unsupported)],
    ["Agreement", run.compared > 0 ? percentage(run.compared - run.mismatched, run.compared) : "none"],
    data.range ? ["Range", visible(data.range)] : ["Seed", `${run.seed ?? "none"}`],
    ["Took", `${run.seconds.toFixed(1)} s`],
  ];
  return (
    <header>
      <p class="brand">dotnet-parity · {run.finishedAt.slice(0, 16).replace("T", " ")} UTC</p>
      <h1 class={verdict.exitCode === 0 ? "good" : "bad"}>
        <span aria-hidden="true">{verdict.exitCode === 0 ? "✓" : "✗"} </span>
        {verdict.headline}
        {others.length > 0 && <small> {others.join(", ")}</small>}
      </h1>
      <p class="lead">
        <strong>{visible(run.subject)}</strong> against {visible(reference)}
      </p>
      {guard && <p class="muted">{visible(guard)}</p>}
      {stop && <p class="notice">Stopped early. {stop}</p>}
      {run.driftedCultures.length > 0 && (
        <p class="notice">
          Culture drift: this .NET has other data than the recorded for {counted(run.driftedCultures.length, "culture")}
          . Cases that differ only by that count as unsupported.
        </p>
      )}
      <dl class="facts">
        {facts.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <Code label="Repeat this run" text={command} />
    </header>
  );
}
