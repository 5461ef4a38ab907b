import type { JSX } from "preact";
import { SUITES } from "../../cases/case.ts";
import { counted, figure, percentage } from "../../text/count.ts";
import type { RunPageData } from "../page-data.ts";

type Runs = NonNullable<RunPageData["history"]>;

const WIDTH = 320;
const HEIGHT = 110;
const PLOT = { left: 44, right: WIDTH - 8, top: 10, bottom: HEIGHT - 22 };

export function History({ runs }: { runs: Runs }): JSX.Element {
  return (
    <section aria-labelledby="history">
      <h2 id="history">History</h2>
      <p class="muted">
        Agreement in each suite over {counted(runs.length, "run")}, each on its own scale. A square is a run with a
        regression, and a ring one that was cut short.
      </p>
      <div class="charts">
        {SUITES.filter((suite) => runs.some(({ suites }) => suites[suite]?.compared)).map((suite) => (
          <Chart key={suite} suite={suite} runs={runs} />
        ))}
      </div>
    </section>
  );
}

/** Runs stand evenly apart, so that several in one hour can be told from each other. */
function Chart({ suite, runs }: { suite: string; runs: Runs }): JSX.Element {
  const points = runs.flatMap((run, index) => {
    const { compared = 0, mismatched = 0 } = run.suites[suite] ?? {};
    const agreed = compared - mismatched;
    return compared > 0 ? [{ run, index, share: (100 * agreed) / compared, text: percentage(agreed, compared) }] : [];
  });
  const shares = points.map(({ share }) => share);
  const high = Math.max(Math.ceil(Math.max(...shares)), 1);
  const low = Math.min(Math.floor(Math.min(...shares)), high - 1);
  const x = (index: number) => PLOT.left + (PLOT.right - PLOT.left) * (runs.length > 1 ? index / (runs.length - 1) : 1);
  const y = (share: number) => PLOT.bottom - ((PLOT.bottom - PLOT.top) * (share - low)) / (high - low);
  const [first, last] = [points[0], points.at(-1)];
  return (
    <figure>
      <figcaption>
        {suite} <b>{last?.text}</b>
      </figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`${suite}: from ${first?.text} to ${last?.text}`}>
        {[low, high].map((share) => (
          <g key={share}>
            <line x1={PLOT.left} x2={PLOT.right} y1={y(share)} y2={y(share)} />
            <text x={PLOT.left - 8} y={y(share) + 4} text-anchor="end">
              {share}%
            </text>
          </g>
        ))}
        <text x={PLOT.left} y={HEIGHT - 4}>
          {runs.length > 1 && runs[0]?.finishedAt.slice(0, 10)}
        </text>
        <text x={PLOT.right} y={HEIGHT - 4} text-anchor="end">
          {runs.at(-1)?.finishedAt.slice(0, 10)}
        </text>
        <polyline points={points.map(({ index, share }) => `${x(index)},${y(share)}`).join(" ")} />
        {points.map(({ run, index, share, text }) => (
          <g key={index} class="point" transform={`translate(${x(index)} ${y(share)})`}>
            <title>
              {`${run.finishedAt.slice(0, 16).replace("T", " ")}: ${text}`}
              {run.regressed > 0 && `, ${figure(run.regressed)} regressed`}
              {run.stopped && ", cut short"}
            </title>
            {run.regressed > 0 ? (
              <rect x="-3.5" y="-3.5" width="7" height="7" />
            ) : (
              <circle r={run.stopped ? 3.5 : 2.5} class={run.stopped ? "ring" : undefined} />
            )}
          </g>
        ))}
      </svg>
    </figure>
  );
}
