import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { counted, figure } from "../../text/count.ts";
import type { RunPageData } from "../page-data.ts";
import { FACETS, type Filters, matches } from "./filters.ts";
import { Finding } from "./finding.tsx";

const PAGE_SIZE = 25;

interface FindingsProps {
  data: RunPageData;
  filters: Filters;
  onFilter: (filters: Filters) => void;
}

export function Findings({ data, filters, onFilter }: FindingsProps): JSX.Element {
  const [limit, setLimit] = useState(PAGE_SIZE);
  const { findings } = data.run;
  const matching = findings.filter((finding) => matches(finding, filters));
  const shown = matching.filter(({ id }, index) => index < limit || id === filters.finding);
  const omitted = data.totals.new + data.totals.known + data.totals.fixed - findings.length;
  return (
    <section aria-labelledby="findings">
      <h2 id="findings" tabIndex={-1}>
        Findings
      </h2>
      <Controls data={data} filters={filters} onFilter={onFilter} />
      <p class="muted" role="status">
        {matching.length === findings.length
          ? counted(findings.length, "finding")
          : `${figure(matching.length)} of ${counted(findings.length, "finding")}`}
        {filters.cell && ` with cases in ${filters.cell.replace("/", " × ")}`}
        {omitted > 0 && `. ${figure(omitted)} more are in run.json`}
      </p>
      <div class="list">
        {shown.map((finding) => (
          <Finding key={finding.id} finding={finding} data={data} isLinked={finding.id === filters.finding} />
        ))}
      </div>
      {shown.length < matching.length && (
        <button type="button" class="more" onClick={() => setLimit(4 * limit)}>
          Show more ({figure(matching.length - shown.length)} left)
        </button>
      )}
    </section>
  );
}

function Controls({ data, filters, onFilter }: FindingsProps): JSX.Element {
  const set = (key: string, value: string) => onFilter({ ...filters, finding: "", [key]: value });
  return (
    <search class="controls">
      <label class="wide">
        Search
        <input
          type="search"
          value={filters.q ?? ""}
          placeholder="a value, a format, an id…"
          onInput={(event) => set("q", event.currentTarget.value)}
        />
      </label>
      {Object.entries(FACETS).map(([key, facetOf]) => {
        const values = data.run.findings.map(facetOf);
        return (
          <label key={key}>
            {key.charAt(0).toUpperCase() + key.slice(1)}
            <select
              name={key}
              value={filters[key as keyof Filters] ?? ""}
              onChange={(event) => set(key, event.currentTarget.value)}
            >
              <option value="">All</option>
              {[...new Set(values)].sort().map((value) => (
                <option key={value} value={value}>
                  {value} ({values.filter((other) => other === value).length})
                </option>
              ))}
            </select>
          </label>
        );
      })}
      <button type="button" disabled={!Object.values(filters).some(Boolean)} onClick={() => onFilter({})}>
        Clear
      </button>
    </search>
  );
}
