/** `1,234,567`. Sizes count from the right; the last one repeats, unless it is 0. */
export function groupDigits(digits: string, sizes: readonly number[], separator: string): string {
  let grouped = "";
  let end = digits.length;
  let size = sizes[0] ?? 0;
  for (let next = 1; size > 0 && end > size; next++) {
    grouped = separator + digits.slice(end - size, end) + grouped;
    end -= size;
    if (next < sizes.length) size = sizes[next] as number;
  }
  return digits.slice(0, end) + grouped;
}
