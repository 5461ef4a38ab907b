import { markdownTable } from "../harness/report/markdown.ts";
import type { Row } from "./row.ts";

/** The best so far, in nanoseconds a call. */
export interface Timing {
  readonly group: string;
  readonly row: Row;
  library: number;
  dotnet: number;
  peer: { readonly name: string; readonly ns: number } | undefined;
}

/** Below this .NET's work is a few instructions on a value type, where JavaScript has to make an object. */
const LEAST_DOTNET_NS = 50;

/** Every row, the worst first; then the groups; then the peers. */
export function describe(timings: readonly Timing[]): string {
  const sorted = timings.toSorted((a, b) => ratioOf(b) - ratioOf(a));
  const rows = sorted.map((each) => [each.row.name, whole(each.library), whole(each.dotnet), times(ratioOf(each))]);
  const groups = [...new Set(timings.map(({ group }) => group)), "all"].map((name) => {
    const own = sorted.filter(({ group }) => group === name || name === "all");
    const [worst] = own as [Timing];
    return [name, `${own.length}`, times(mean(own.map(ratioOf)), 2), `${worst.row.name}, ${times(ratioOf(worst))}`];
  });
  return [
    markdownTable(["work", "library, ns", ".NET 10, ns", "against .NET"], rows),
    markdownTable(["group", "rows", "geometric mean", "worst row"], groups),
    `.NET counts as at least ${LEAST_DOTNET_NS} ns. Without that, the mean is ${times(mean(timings.map(({ library, dotnet }) => library / dotnet)), 2)}.`,
    ...describePeers(timings),
  ].join("\n\n");
}

function describePeers(timings: readonly Timing[]): string[] {
  const leads = timings.flatMap(({ row, library, peer }) => (peer ? [{ row, library, peer }] : []));
  if (leads.length === 0) return [];
  const rows = leads.map(({ row, library, peer }) => [
    row.name,
    whole(library),
    `${peer.name} ${whole(peer.ns)}`,
    times(peer.ns / library),
  ]);
  return [
    markdownTable(["work", "library, ns", "fastest peer, ns", "ahead by"], rows),
    `As a geometric mean, the library is ${times(mean(leads.map(({ library, peer }) => peer.ns / library)))} as fast as the fastest peers.`,
  ];
}

function ratioOf({ library, dotnet }: Timing): number {
  return library / Math.max(dotnet, LEAST_DOTNET_NS);
}

function mean(ratios: number[]): number {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

function whole(ns: number): string {
  return ns.toFixed(0);
}

function times(ratio: number, places = 1): string {
  return `${ratio.toFixed(places)}×`;
}
