import { type Case, isFloat, isNumber, isStandardFormat } from "../../cases/case.ts";

// What kind of call a case makes.

export function formatsNumber({ op, type }: Case): boolean {
  return op === "format" && isNumber(type);
}

export function formatsFloat({ op, type }: Case): boolean {
  return op === "format" && isFloat(type);
}

export function formatsCustom(testCase: Case): boolean {
  return formatsNumber(testCase) && !isStandardFormat(testCase.format);
}

/** A standard number format's letter in upper case, `G` where there is none; else empty. */
export function letterOf(testCase: Case): string {
  const { format = "" } = testCase;
  if (!formatsNumber(testCase) || !isStandardFormat(format)) return "";
  return format === "" || format.startsWith("\0") ? "G" : format.charAt(0).toUpperCase();
}

export function hasLetter(letters: string): (testCase: Case) => boolean {
  return (testCase) => letters.includes(letterOf(testCase) || "?");
}

export function precisionOf({ format = "" }: Case): number | undefined {
  return /^[a-z]\d/i.test(format) ? Number.parseInt(format.slice(1), 10) : undefined;
}

export function isInteger(type: string | undefined): boolean {
  return isNumber(type) && type !== "decimal" && !isFloat(type);
}
