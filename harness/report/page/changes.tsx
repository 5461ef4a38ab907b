import type { JSX } from "preact";
import { counted, figure } from "../../text/count.ts";
import { visible } from "../../text/visible.ts";
import type { RunPageData } from "../page-data.ts";
import { Finding } from "./finding.tsx";

const MAX_SHOWN = 100;

export function Changes({
  data,
  change,
}: {
  data: RunPageData;
  change: NonNullable<RunPageData["change"]>;
}): JSX.Element {
  const { baseline, appearedIds, gone, goneTotal } = change;
  const appeared = data.run.findings.filter(({ id }) => appearedIds.includes(id));
  return (
    <section aria-labelledby="change">
      <h2 id="change">Since the baseline</h2>
      <p>
        {counted(appearedIds.length, "finding")} appeared and {figure(goneTotal)} went away since{" "}
        {visible(baseline.subject)} on {baseline.finishedAt.slice(0, 10)} ({counted(baseline.cases, "case")}
        {baseline.seed !== null && `, seed ${baseline.seed}`}).
        {baseline.seed !== data.run.seed && " The seeds differ, so a rare finding may have come or gone by chance."}
        {Math.max(appearedIds.length, goneTotal) > MAX_SHOWN && ` The first ${MAX_SHOWN} of each are shown.`}
      </p>
      <div class="list">
        {appeared.slice(0, MAX_SHOWN).map((finding) => (
          <Finding key={finding.id} finding={finding} data={data} tag="appeared" />
        ))}
        {gone.slice(0, MAX_SHOWN).map((finding) => (
          <Finding key={finding.id} finding={finding} data={data} tag="gone" />
        ))}
      </div>
    </section>
  );
}
