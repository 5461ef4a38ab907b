import { CannotRunError } from "../../cannot-run.ts";
import { visible } from "../../text/visible.ts";

/** Where something stands in the text that was typed. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type Node = Span &
  (
    | { readonly kind: "number"; readonly text: string }
    | { readonly kind: "string"; readonly text: string }
    | { readonly kind: "interpolation"; readonly format: string; readonly args: readonly Node[] }
    | { readonly kind: "name"; readonly name: string }
    | { readonly kind: "member"; readonly target: Node; readonly name: string }
    | { readonly kind: "call"; readonly callee: Node; readonly args: readonly Node[] }
    | { readonly kind: "cast"; readonly type: string; readonly operand: Node }
    | { readonly kind: "unary"; readonly operator: string; readonly operand: Node }
    | { readonly kind: "binary"; readonly operator: string; readonly left: Node; readonly right: Node }
  );

/** Thrown from deep inside, where only the place is known. */
export class UnreadableError extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

const CONTEXT = 36;

const WHAT_WORKS = `explain reads a value, or C# made of:
  literals and constants   0.1  1.5f  5.00m  7L  "text"  double.MaxValue  Math.PI
  operators and casts      + - * / %  == != < > <= >=  (decimal)0.1
  calls                    Math.Round, Floor, Ceiling, Truncate, Abs, Min, Max; Convert.ToInt32 and its kin;
                           double.Parse and its kin; x.ToString(format, culture); string.Format; $"{x:N2}"
  cultures and dates       new CultureInfo("de-DE"), CultureInfo.InvariantCulture, new DateTime(2024, 3, 7).AddDays(1),
                           DateTime.Parse("3/7/24"), DateOnly.ParseExact(text, format), TimeSpan.FromHours(1.5)`;

/** The message, the text with the place marked, and what can be written instead. */
export function pointAt(source: string, { message, span }: UnreadableError): CannotRunError {
  const from = Math.max(span.start - CONTEXT, 0);
  const [before, marked, after] = [
    source.slice(from, span.start),
    source.slice(span.start, Math.min(span.end, span.start + CONTEXT)),
    source.slice(Math.min(span.end, span.start + CONTEXT), span.end + CONTEXT).slice(0, CONTEXT),
  ].map(visible) as [string, string, string];
  const marks = " ".repeat(before.length) + "^".repeat(Math.max(marked.length, 1));
  return new CannotRunError(`${visible(message)}\n  ${before}${marked}${after}\n  ${marks}\n${WHAT_WORKS}`);
}
