/** The error for an argument of the wrong JavaScript type, which C#'s compiler would have caught. */
export function wrongType(name: string, expected: string, received: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, but is ${describe(received)}.`);
}

/** The error for an argument that the C# parameter's type cannot hold. */
export function outOfRange(name: string, expected: string, received: unknown): RangeError {
  return new RangeError(`${name} must be ${expected}, but is ${describe(received)}.`);
}

export function checkNumber(name: string, value: number): number {
  if (typeof value !== "number") throw wrongType(name, "a number", value);
  return value;
}

export function checkString(name: string, value: string): string {
  if (typeof value !== "string") throw wrongType(name, "a string", value);
  return value;
}

export function checkInt32(name: string, value: number): number {
  if ((checkNumber(name, value) | 0) !== value) throw outOfRange(name, "a whole number that fits an Int32", value);
  return value | 0;
}

export function checkOneOf<Name extends string>(name: string, value: Name, known: readonly Name[]): Name {
  if (!isOneOf(value, known)) throw outOfRange(name, `one of ${known.join(", ")}`, value);
  return value;
}

/** For a few names, a loop is much quicker than `includes`. */
export function isOneOf(value: string, known: readonly string[]): boolean {
  for (let index = 0; index < known.length; index++) if (known[index] === value) return true;
  return false;
}

/** Text for a message, cut short so that a huge input does not make a huge error. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
