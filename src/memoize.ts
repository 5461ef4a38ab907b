const MAX_ENTRIES = 256;
const MAX_KEY_LENGTH = 256;

/** Remembers what format strings compile to, in bounded memory: a full cache starts afresh. */
export function memoize<Compiled>(compile: (format: string) => Compiled): (format: string) => Compiled {
  const cache = new Map<string, Compiled>();
  return (format) => {
    let compiled = cache.get(format);
    if (compiled === undefined) {
      compiled = compile(format);
      if (cache.size === MAX_ENTRIES) cache.clear();
      if (format.length <= MAX_KEY_LENGTH) cache.set(format, compiled);
    }
    return compiled;
  };
}
