/** `1,234`, whatever the machine's locale. */
export function figure(count: number): string {
  return Math.round(count).toLocaleString("en-US");
}

/** `1 case`, `1,234 cases` */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${figure(count)} ${count === 1 ? singular : plural}`;
}

/** Rounded down, so that `100%` means all. */
export function percentage(part: number, whole: number): string {
  return part === whole ? "100%" : `${(Math.floor((1000 * part) / whole) / 10).toFixed(1)}%`;
}
