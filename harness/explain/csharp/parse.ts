import { type Node, UnreadableError } from "./syntax.ts";
import { typeNamed } from "./values.ts";

const NUMBER = /0[xb][\da-f_]+(?:ul|lu|[lu])?|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?(?:ul|lu|[dflmu])?/iy;
const NAME = /[a-z_]\w*/iy;
const NAMESPACE = /(?:System\.(?:Globalization\.|Numerics\.)?)?/y;
const QUOTE = /(?:\$@|@\$|\$|@)?"|'/y;
const CAST = /\(\s*(?:System\.(?:Numerics\.)?)?(\w+)\s*\)/y;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|(.))/y;
const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  "0": "\0",
  "\\": "\\",
  '"': '"',
  "'": "'",
};

/** From the loosest to the tightest. */
const OPERATORS = [/\|(?!\|)/y, /[=!]=/y, /[<>]=?/y, /[+-]/y, /[*/%]/y];
const MAX_DEPTH = 100;
const MAX_LENGTH = 10_000;

/** One C# expression. It is only ever read, never run. */
export function parseExpression(source: string): Node {
  if (source.length > MAX_LENGTH)
    throw new UnreadableError(`An expression may have ${MAX_LENGTH} characters.`, {
      start: MAX_LENGTH,
      end: MAX_LENGTH,
    });
  return new Parser(source).whole();
}

class Parser {
  private at = 0;
  private depth = 0;

  constructor(private readonly source: string) {}

  whole(): Node {
    const node = this.binary(0);
    this.token(/;/y);
    this.token(/\s*/y);
    if (this.at < this.source.length) throw this.problem("Expected an operator, or the end.");
    return node;
  }

  private binary(level: number): Node {
    const pattern = OPERATORS[level];
    if (!pattern) return this.unary();
    let left = this.binary(level + 1);
    for (let operator = this.token(pattern); operator; operator = this.token(pattern)) {
      const right = this.binary(level + 1);
      left = { kind: "binary", operator, left, right, start: left.start, end: right.end };
    }
    return left;
  }

  private unary(): Node {
    if (++this.depth > MAX_DEPTH) throw this.problem(`An expression may be nested ${MAX_DEPTH} deep.`);
    const start = this.skipSpace();
    const operator = this.token(/[+-]/y);
    const type = operator ? undefined : this.castType();
    const operand = operator || type ? this.unary() : this.postfix();
    this.depth--;
    const span = { start, end: operand.end };
    if (operator) return { kind: "unary", operator, operand, ...span };
    return type ? { kind: "cast", type, operand, ...span } : operand;
  }

  private castType(): string | undefined {
    const start = this.at;
    const [, type = ""] = this.take(CAST) ?? [];
    if (typeNamed(type)) return type;
    this.at = start;
    return undefined;
  }

  private postfix(): Node {
    let node = this.primary();
    for (let mark = this.token(/[.(]/y); mark; mark = this.token(/[.(]/y)) {
      const { start } = node;
      node =
        mark === "("
          ? { kind: "call", callee: node, args: this.arguments(), start, end: this.at }
          : { kind: "member", target: node, name: this.expect(NAME, "a member's name"), start, end: this.at };
    }
    return node;
  }

  private arguments(): Node[] {
    const args: Node[] = [];
    if (this.token(/\)/y)) return args;
    do args.push(this.binary(0));
    while (this.expect(/[,)]/y, '"," or ")"') === ",");
    return args;
  }

  private primary(): Node {
    const start = this.skipSpace();
    if (this.token(/\(/y)) {
      const inner = this.binary(0);
      this.expect(/\)/y, '")"');
      return { ...inner, start, end: this.at };
    }
    const number = this.token(NUMBER);
    if (number) return { kind: "number", text: number, start, end: this.at };
    const quote = this.token(QUOTE);
    if (quote) return this.string(quote, start);
    const prefix = this.token(/new\s/y) ? "new " : "";
    this.token(NAMESPACE);
    return { kind: "name", name: prefix + this.expect(NAME, "a value"), start, end: this.at };
  }

  /** An interpolated string comes out as a composite format and its arguments. */
  private string(opening: string, start: number): Node {
    const [closing, isVerbatim, isInterpolated] = [opening.slice(-1), opening.includes("@"), opening.includes("$")];
    const args: Node[] = [];
    let text = "";
    for (;;) {
      if (this.at >= this.source.length)
        throw new UnreadableError("This text is never closed.", { start, end: this.at });
      const braces = isInterpolated && this.take(/\{\{|\}\}/y)?.[0];
      if (braces) text += braces;
      else if (isInterpolated && this.take(/\{/y)) {
        text += `{${args.length}`;
        args.push(this.binary(0));
        text += this.expect(/(?:,\s*-?\d+\s*)?(?::[^{}"]*)?\}/y, 'an alignment, a format or "}"').replace(
          /\\\\/g,
          isVerbatim ? "$&" : "\\",
        );
      } else if (isVerbatim && this.take(/""/y)) text += '"';
      else if (!isVerbatim && this.source[this.at] === "\\") text += this.escape();
      else if (this.source[this.at++] === closing) break;
      else text += this.source[this.at - 1];
    }
    const span = { start, end: this.at };
    return isInterpolated ? { kind: "interpolation", format: text, args, ...span } : { kind: "string", text, ...span };
  }

  private escape(): string {
    const start = this.at;
    const [, hex, letter = ""] = this.take(ESCAPE) ?? [];
    const character = hex ? String.fromCharCode(Number.parseInt(hex, 16)) : ESCAPES[letter];
    if (character === undefined)
      throw new UnreadableError('C# has no such escape. Double the backslash, or write @"…".', { start, end: this.at });
    return character;
  }

  private expect(pattern: RegExp, what: string): string {
    const token = this.token(pattern);
    if (!token) throw this.problem(`Expected ${what}.`);
    return token;
  }

  /** After any white space, which is skipped only if the token is there. */
  private token(pattern: RegExp): string | undefined {
    const before = this.at;
    this.skipSpace();
    const token = this.take(pattern)?.[0];
    if (token === undefined) this.at = before;
    return token;
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source) ?? undefined;
    this.at += match?.[0].length ?? 0;
    return match;
  }

  private skipSpace(): number {
    this.take(/\s*/y);
    return this.at;
  }

  private problem(message: string): UnreadableError {
    const start = this.skipSpace();
    return new UnreadableError(message, { start, end: start + 1 });
  }
}
