/** Finds an entry whose labels are all among the given ones, in time that does not grow with the number of entries. */
export class SubsetIndex<Entry> {
  private entry: Entry | undefined;
  private readonly children = new Map<string, SubsetIndex<Entry>>();

  /** The first entry with the same labels stays. */
  add(labels: readonly string[], entry: Entry): void {
    let node: SubsetIndex<Entry> = this;
    for (const label of labels.toSorted()) {
      const child = node.children.get(label) ?? new SubsetIndex<Entry>();
      node.children.set(label, child);
      node = child;
    }
    node.entry ??= entry;
  }

  find(labels: readonly string[]): Entry | undefined {
    return this.findFrom(labels.toSorted(), 0);
  }

  private findFrom(sorted: readonly string[], start: number): Entry | undefined {
    let found = this.entry;
    for (let index = start; found === undefined && index < sorted.length; index++)
      found = this.children.get(sorted[index] as string)?.findFrom(sorted, index + 1);
    return found;
  }
}
