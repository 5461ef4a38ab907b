import { useEffect, useState } from "preact/hooks";
import { describeCase } from "../../cases/describe.ts";
import { describeOutcome } from "../../cases/outcome.ts";
import type { Finding } from "../../findings/findings.ts";
import { suiteOf } from "../../operations/table.ts";
import { cellOf } from "../../run/coverage.ts";

const KEYS = ["q", "status", "suite", "type", "cause", "cell", "finding"] as const;

/** What the address says after its `#`. `finding` is the one that a link opens. */
export type Filters = Partial<Record<(typeof KEYS)[number], string>>;

/** What each menu filters by. */
export const FACETS = {
  status: (finding: Finding): string => finding.status,
  suite: (finding: Finding): string => suiteOf(finding.case),
  type: (finding: Finding): string => cellOf(finding.case).split("/")[0] ?? "",
  cause: (finding: Finding): string => finding.cause,
};

export function useFilters(): [Filters, (filters: Filters) => void] {
  const [filters, setFilters] = useState(readAddress);
  useEffect(() => {
    const follow = () => setFilters(readAddress());
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  const change = (next: Filters) => {
    history.replaceState(null, "", linkTo(next));
    setFilters(next);
  };
  return [filters, change];
}

export function linkTo(filters: Filters): string {
  return `#${new URLSearchParams(Object.entries(filters).filter(([, value]) => value))}`;
}

export function matches(finding: Finding, filters: Filters): boolean {
  const { q = "", cell } = filters;
  const inFacets = Object.entries(FACETS).every(([key, facetOf]) =>
    [undefined, "", facetOf(finding)].includes(filters[key as keyof Filters]),
  );
  if (!inFacets || (cell && !finding.cells.includes(cell))) return false;
  if (q === "") return true;
  const { id, title, diagnosis, reason, expected, actual } = finding;
  const text = [
    id,
    title,
    diagnosis,
    reason,
    describeCase(finding.case),
    describeOutcome(expected),
    describeOutcome(actual),
  ]
    .join(" ")
    .toLowerCase();
  return q
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

function readAddress(): Filters {
  const parameters = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(KEYS.filter((key) => parameters.has(key)).map((key) => [key, parameters.get(key)]));
}
