import type { ProfileName } from "../../../src/index.ts";
import type { ValueType } from "../../cases/case.ts";
import { InvalidCaseError } from "../../operations/read-fields.ts";
import { csharpName, TYPE_NAMES } from "../../operations/spelling.ts";
import { unknownName } from "../../text/suggest.ts";
import { Call } from "./call.ts";
import { composite, FUNCTIONS, format, MEMBERS } from "./calls.ts";
import { Chain, type Step, Stopped } from "./chain.ts";
import { cast, negate, operate, widen } from "./operators.ts";
import { parseExpression } from "./parse.ts";
import { type Node, pointAt, type Span, UnreadableError } from "./syntax.ts";
import { NAMED_VALUES, readLiteral, typeNamed, type Value } from "./values.ts";

export interface WorkedOut {
  readonly steps: readonly Step[];
  /** None if a step threw. */
  readonly value: Value | undefined;
}

/** A C# expression as a chain of cases, each answered by the library. */
export function workOut(source: string, profile: ProfileName, culture: string | undefined): WorkedOut {
  const chain = new Chain(profile, culture);
  try {
    return { steps: chain.steps, value: valueIn(chain, parseExpression(source)) };
  } catch (error) {
    if (error instanceof Stopped) return { steps: chain.steps, value: undefined };
    throw error instanceof UnreadableError ? pointAt(source, error) : error;
  }
}

function valueIn(chain: Chain, node: Node): Value {
  const of = (inner: Node) => valueIn(chain, inner);
  switch (node.kind) {
    case "number": {
      const literal = readLiteral(node.text);
      if (!literal) throw new UnreadableError(`${node.text} does not fit its type.`, node);
      return literal;
    }
    case "string":
      return { type: "string", value: node.text };
    case "interpolation":
      return composite(new Call(chain, node, [{ type: "string", value: node.format }, ...node.args.map(of)]));
    case "cast":
      return cast(chain, node, of(node.operand), typeNamed(node.type) ?? "null");
    case "unary":
      return node.operator === "-" ? negate(node, of(node.operand)) : of(node.operand);
    case "binary":
      return combine(chain, node, of(node.left), of(node.right));
    case "call":
      return invoke(chain, node, node.callee, node.args);
    default:
      return NAMED_VALUES.get(pathOf(node) ?? "") ?? invoke(chain, node, node, undefined);
  }
}

function combine(chain: Chain, node: Node & { kind: "binary" }, left: Value, right: Value): Value {
  if (node.operator === "|") {
    if (left.type !== "styles" || right.type !== "styles") throw new UnreadableError("Here | only joins styles.", node);
    return { type: "styles", value: `${left.value}, ${right.value}` };
  }
  if (node.operator !== "+" || (left.type !== "string" && right.type !== "string"))
    return operate(chain, node, node.operator, left, right);
  const ok = format(new Call(chain, node.left, []), left).value + format(new Call(chain, node.right, []), right).value;
  return chain.add({ span: node, type: "string", outcome: { ok } });
}

/** Without `args`, the callee is a property. */
function invoke(chain: Chain, node: Node, callee: Node, args: readonly Node[] | undefined): Value {
  const path = pathOf(callee);
  const isOfValue = callee.kind === "member" && (path === undefined || NAMED_VALUES.has(pathOf(callee.target) ?? ""));
  try {
    if (isOfValue) {
      const self = valueIn(chain, callee.target);
      const member = MEMBERS.get(callee.name);
      if (!member)
        throw unknown("member", callee.name, [...MEMBERS.keys()], {
          start: callee.end - callee.name.length,
          end: callee.end,
        });
      return member(
        new Call(
          chain,
          node,
          (args ?? []).map((arg) => valueIn(chain, arg)),
        ),
        self,
      );
    }
    const run = args && FUNCTIONS.get(path ?? "");
    if (!run)
      throw unknown(args ? "method" : "name", path ?? "", [...(args ? FUNCTIONS : NAMED_VALUES).keys()], callee);
    const values = (args ?? []).map((arg) => valueIn(chain, arg));
    // Math has no overloads for a single but Abs, Min and Max.
    const takesDoubles = /^Math\.(Round|Floor|Ceiling|Truncate)$/.test(path ?? "");
    return run(
      new Call(
        chain,
        node,
        values.map((value) => (takesDoubles && value.type === "single" ? widen(chain, node, value, "double") : value)),
      ),
    );
  } catch (error) {
    throw error instanceof InvalidCaseError ? new UnreadableError(error.message, node) : error;
  }
}

/** `Math.Round`, `double.MaxValue` or `new datetime`, if the node is no more than names. */
function pathOf(node: Node): string | undefined {
  if (node.kind === "name") return node.name.replace(/\w+$/, (name) => typeNamed(name) ?? name);
  const owner = node.kind === "member" ? pathOf(node.target) : undefined;
  return node.kind === "member" && owner !== undefined ? `${owner}.${node.name}` : undefined;
}

function unknown(what: string, path: string, known: readonly string[], span: Span): UnreadableError {
  const inCsharp = (name: string) =>
    name.replace(/^(new )?([a-z]\w+)(?=\.|$)/, (whole, prefix = "", type: string) =>
      type in TYPE_NAMES ? prefix + csharpName(type as ValueType) : whole,
    );
  return new UnreadableError(unknownName(what, inCsharp(path), known.map(inCsharp)), span);
}
