import { checkInt32, outOfRange } from "./arguments.ts";
import { memoize } from "./memoize.ts";

/** Reads an enum's flags from a number, or from names as .NET prints them: `"Float, AllowThousands"`. */
export function flagsReader(
  enumName: string,
  flags: Readonly<Record<string, number>>,
): (styles: number | string) => number {
  const named = memoize((names) => {
    let all = 0;
    for (const part of names.split(",")) {
      const name = part.trim();
      if (!Object.hasOwn(flags, name)) throw outOfRange("Each of styles", `a name from ${enumName}`, name);
      all |= flags[name] as number;
    }
    return all;
  });
  return (styles) => (typeof styles === "string" ? named(styles) : checkInt32("styles", styles));
}
