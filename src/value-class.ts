import { wrongType } from "./arguments.ts";

export type ValueClassName = "Decimal" | "DateTime" | "DateTimeOffset" | "DateOnly" | "TimeOnly" | "TimeSpan" | "Enum";

const CLASS_NAME = Symbol.for("dotnet-parity.class");

/** Which of the library's classes a value is of. Asking so keeps the classes that a program does not use out of its bundle. */
export function classNameOf(value: unknown): ValueClassName | undefined {
  return (value as { [CLASS_NAME]?: ValueClassName } | null | undefined)?.[CLASS_NAME];
}

export function checkClass<Value>(name: string, value: Value, className: ValueClassName): Value {
  if (classNameOf(value) !== className) throw wrongType(name, `a ${className}`, value);
  return value;
}

/**
 * What all the classes share: `console.log` in Node, Deno and Bun shows their values as text, their constants are
 * read-only, and `toLocaleString`, which would silently ignore its locale, is refused.
 */
export function finishClass<Value>(
  type: { prototype: Value },
  name: ValueClassName,
  show: (value: Value) => string,
): void {
  const method = (value: (this: Value) => string) => ({ value, writable: true, configurable: true });
  Object.defineProperties(type.prototype, {
    [CLASS_NAME]: { value: name },
    [Symbol.for("nodejs.util.inspect.custom")]: method(function () {
      return `${name}(${show(this)})`;
    }),
    toLocaleString: method(() => {
      throw new TypeError(
        `A ${name} takes no locale. Use toString(format, { culture }), with a culture from "dotnet-parity/cultures/<name>".`,
      );
    }),
  });
  Object.freeze(type);
}

/** For `Symbol.toPrimitive`: a template gets the text, and an operator an error. */
export function textUnlessOperand(value: object, hint: string): string {
  if (hint === "string") return value.toString();
  throw new TypeError(`Operators do not work on a ${classNameOf(value)}. Use compare(), another method or toString().`);
}
