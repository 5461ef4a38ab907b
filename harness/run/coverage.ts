import { type Case, isTime } from "../cases/case.ts";
import { Numbering } from "../findings/numbering.ts";
import { specifierOf } from "../findings/syntax-traits.ts";

const PARTS = new Numbering(512);
/** A name that is joined anew for each case has to be copied and hashed before a table can be asked for it. */
const cells = new Map<number, string>();

/** A case's place in the coverage grid: its type, then its specifier or operation. */
export function cellOf({ op, type, from, format, args }: Case): string {
  const row = type ?? from ?? args?.[0]?.type ?? "null";
  const column = op === "format" ? columnOfFormat(type, format) : op;
  const key = PARTS.append(PARTS.append(0, row), column);
  if (!cells.has(key)) cells.set(key, `${row}/${column}`);
  return cells.get(key) as string;
}

function columnOfFormat(type: Case["type"], format: string | undefined): string {
  if (!isTime(type) && type !== "enum") return specifierOf(format);
  return !format ? "none" : format.length === 1 ? "standard" : "custom";
}
