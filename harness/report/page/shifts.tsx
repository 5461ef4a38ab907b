import type { JSX } from "preact";
import { counted } from "../../text/count.ts";
import type { RunPageData } from "../page-data.ts";
import { Finding } from "./finding.tsx";

/** What has moved since the guard was stored, or since the other build. */
export function Shifts({ data, linked }: { data: RunPageData; linked: string | undefined }): JSX.Element {
  const { regressed, regressions, against } = data.run;
  const sections = [
    ["regressed", "Regressed", "passed before", { cases: regressed, groups: regressions }],
    ["mended", "Mended", "did not pass before", against?.mended],
    ["changed", "Wrong in another way", "had another wrong answer before", against?.changed],
  ] as const;
  return (
    <>
      {sections.map(
        ([tag, title, meaning, shifted]) =>
          shifted?.groups[0] && (
            <section key={tag} aria-labelledby={tag}>
              <h2 id={tag}>{title}</h2>
              <p class="muted">
                {counted(shifted.cases, "case")} that {meaning}.
              </p>
              <div class="list">
                {shifted.groups.map((group) => (
                  <Finding key={group.id} finding={group} data={data} tag={tag} isLinked={group.id === linked} />
                ))}
              </div>
            </section>
          ),
      )}
    </>
  );
}
