import type { JSX } from "preact";
import { visible } from "../../text/visible.ts";
import type { ScoreboardData } from "../page-data.ts";
import { Score, Scroller, stateOf } from "./score.tsx";

export function Scoreboard({ data: { reference, method, suites, rows } }: { data: ScoreboardData }): JSX.Element {
  return (
    <>
      <header>
        <p class="brand">dotnet-parity</p>
        <h1>Scoreboard</h1>
        <p class="lead">How often each subject gives the answer of {reference}</p>
      </header>
      <main>
        <Scroller label="Scores">
          <table class="grid">
            <thead>
              <tr>
                <th scope="col">subject</th>
                {suites.map((suite) => (
                  <th scope="col" key={suite}>
                    {suite}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ subject, scores }) => (
                <tr key={subject}>
                  <th scope="row">{visible(subject)}</th>
                  {suites.map((suite) => (
                    <td key={suite} class={stateOf(scores[suite])}>
                      <Score counts={scores[suite]} />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
        <h2>Method</h2>
        {method.map((paragraph) => (
          <p key={paragraph}>{paragraph}</p>
        ))}
        <h2>What each offers</h2>
        {rows.map(({ subject, offers }) => (
          <p key={subject}>
            <b>{visible(subject)}</b>: {offers}
          </p>
        ))}
      </main>
    </>
  );
}
