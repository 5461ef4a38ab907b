/** Makes `console.log` in Node, Deno and Bun show a class's values as text, and its constants read-only. */
export function finishClass<Value>(type: { prototype: Value }, show: (value: Value) => string): void {
  Object.defineProperty(type.prototype, Symbol.for("nodejs.util.inspect.custom"), {
    value(this: Value) {
      return show(this);
    },
  });
  Object.freeze(type);
}
