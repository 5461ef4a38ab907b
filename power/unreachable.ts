/** No case reaches these files of src/: checks on JavaScript arguments, JSON input, and the cache. Unit tests do. */
export const NOT_FOR_CASES: RegExp = /\.test\.ts$|\b(arguments|options|memoize|value-class|from-json|cultures)\.ts$/;
