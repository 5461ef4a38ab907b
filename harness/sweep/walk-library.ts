import * as library from "../../src/index.ts";
import { isFloat } from "../cases/case.ts";
import { namedCulture } from "../cases/provider.ts";
import { evaluate } from "../operations/evaluate.ts";
import type { Walk, WalkHash } from "../subjects/subject.ts";
import { floatsFrom, type SweptType } from "./domain.ts";
import { AnswerHash } from "./hash.ts";
import { walkCases } from "./walk.ts";

type FormatNumber = (value: number, format: string | undefined, options: library.FormatOptions) => string;

/** The types with billions of values, for which writing a case and reading it back would take most of the time. */
const DIRECT: Readonly<Partial<Record<SweptType, FormatNumber>>> = {
  single: library.formatSingle,
  double: library.formatDouble,
  int32: library.formatInt32,
  uint32: library.formatUInt32,
};

export async function walkLibrary(walk: Walk, profile: library.ProfileName): Promise<WalkHash> {
  return walkDirectly(walk, profile) ?? walkCases(walk, (testCase) => evaluate(testCase, profile));
}

/** Gives up at an exception, which the general path knows how to name. */
function walkDirectly(walk: Walk, profile: library.ProfileName): WalkHash {
  const { type, first, count, format } = walk;
  const formatNumber = DIRECT[type];
  if (!formatNumber) return undefined;
  const start = Number(first);
  const numberAt = isFloat(type) ? floatsFrom(type, BigInt(first)) : (offset: number) => start + offset;
  const options = { culture: namedCulture(walk), profile };
  const hash = new AnswerHash();
  try {
    for (let offset = 0; offset < count; offset++) hash.addText(formatNumber(numberAt(offset), format, options));
  } catch {
    return undefined;
  }
  return hash.toString();
}
