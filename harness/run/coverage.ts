import { type Case, isTime } from "../cases/case.ts";
import { specifierOf } from "../findings/syntax-traits.ts";

/** A case's place in the coverage grid: its type, then its specifier or operation. */
export function cellOf({ op, type, from, format, args }: Case): string {
  const row = type ?? from ?? args?.[0]?.type ?? "null";
  if (op !== "format") return `${row}/${op}`;
  if (!isTime(type) && type !== "enum") return `${row}/${specifierOf(format)}`;
  return `${row}/${!format ? "none" : format.length === 1 ? "standard" : "custom"}`;
}
