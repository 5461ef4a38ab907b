import { quoteShort, visible } from "../text/visible.ts";
import { type Case, FIELDS } from "./case.ts";

const BARE = ["type", "from", "value", "a", "b", "span", "mode", "unit", "amount"];

/** One safe line: `format double 2.675 "0.00" culture de-DE`. */
export function describeCase(testCase: Case): string {
  const words = FIELDS.flatMap((field) => {
    const value = testCase[field];
    if (value === undefined) return [];
    if (field === "args")
      return `[${testCase.args?.map(({ type, value: text }) => (text === undefined ? type : `${type} ${word(text)}`)).join(", ")}]`;
    if (field === "format" || field === "text") return quoteShort(String(value));
    const text = typeof value === "object" ? visible(JSON.stringify(value)) : word(String(value));
    return BARE.includes(field) ? text : `${field} ${text}`;
  });
  return [testCase.op, ...words].join(" ");
}

function word(text: string): string {
  return /^[\w.:+-]{1,80}$/.test(text) ? text : quoteShort(text);
}
