import leven from "leven";

/** `supports`, or a slip of the keyboard away from it. */
export function resemblesSupports(key: string): boolean {
  return leven(key.toLowerCase(), "supports") <= 2;
}
