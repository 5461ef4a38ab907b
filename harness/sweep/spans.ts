/** Cases by their numbers, without the end. */
export type Span = readonly [start: number, end: number];

/** In order, with those that touch made one. */
export function joined(spans: readonly Span[]): Span[] {
  const all: [number, number][] = [];
  for (const [start, end] of spans.toSorted(([a], [b]) => a - b)) {
    const last = all.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else if (start < end) all.push([start, end]);
  }
  return all;
}

/** What is left of `whole`, within which `done` lies. */
export function without([first, last]: Span, done: readonly Span[]): Span[] {
  const edges = [first, ...joined(done).flat(), last];
  return edges.flatMap((start, index): Span[] => {
    const end = edges[index + 1] as number;
    return index % 2 === 0 && start < end ? [[start, end]] : [];
  });
}

export function sizeOf(spans: readonly Span[]): number {
  return spans.reduce((sum, [start, end]) => sum + end - start, 0);
}

/** The spans are cut into parts of at most `size`. This is one of those, counting from 0, if there are so many. */
export function partOf(spans: readonly Span[], size: number, index: number): Span | undefined {
  let left = index;
  for (const [start, end] of spans) {
    const parts = Math.ceil((end - start) / size);
    if (left < parts) return [start + left * size, Math.min(start + (left + 1) * size, end)];
    left -= parts;
  }
  return undefined;
}
