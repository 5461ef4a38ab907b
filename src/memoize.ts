const MAX_ENTRIES = 256;
const MAX_KEY_LENGTH = 256;

/** Remembers what format strings compile to, in bounded memory: a full cache starts afresh. */
export function memoize<Compiled>(compile: (format: string) => Compiled): (format: string) => Compiled {
  let cache = new Map<string, Compiled>();
  let lastFormat: string | undefined;
  let last: Compiled | undefined;
  return (format) => {
    // A loop over a column of values asks for one format again and again.
    if (format === lastFormat) return last as Compiled;
    let compiled = cache.get(format);
    if (compiled === undefined) {
      compiled = compile(format);
      if (format.length > MAX_KEY_LENGTH) return compiled;
      if (cache.size === MAX_ENTRIES) cache = new Map();
      cache.set(format, compiled);
    }
    lastFormat = format;
    last = compiled;
    return compiled;
  };
}
