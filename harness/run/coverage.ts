import { type Case, isTime } from "../cases/case.ts";
import { JoinedNames } from "../findings/joined-names.ts";
import { specifierOf } from "../findings/syntax-traits.ts";

const CELLS = new JoinedNames();

/** A case's place in the coverage grid: its type, then its specifier or operation. */
export function cellOf({ op, type, from, format, args }: Case): string {
  const row = type ?? from ?? args?.[0]?.type ?? "null";
  const column = op === "format" ? columnOfFormat(type, format) : op;
  const cell = CELLS.with(row).with(column);
  cell.name ??= `${row}/${column}`;
  return cell.name;
}

function columnOfFormat(type: Case["type"], format: string | undefined): string {
  if (!isTime(type) && type !== "enum") return specifierOf(format);
  return !format ? "none" : format.length === 1 ? "standard" : "custom";
}
