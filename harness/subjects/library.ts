import type { ProfileName } from "../../src/index.ts";
import type { Case } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { evaluate } from "../operations/evaluate.ts";
import { tryReadCase } from "../operations/read-case.ts";
import { walkLibrary } from "../sweep/walk-library.ts";
import type { Subject } from "./subject.ts";

export interface LibrarySubject {
  readonly name: string;
  /** Answers `invalid` to a record that is no case. */
  evaluate(testCase: Case, options?: { readonly profile?: ProfileName | undefined }): Outcome;
}

/** The library, in the shape of a subject's module. */
export const library: LibrarySubject = {
  name: "library",
  evaluate(record, options) {
    const read = tryReadCase(record);
    return "invalid" in read ? read : evaluate(read.testCase, options?.profile);
  },
};

export function librarySubject(profile: ProfileName): Subject {
  return {
    name: library.name,
    supports: {},
    answer: async (cases) => cases.map((testCase) => evaluate(testCase, profile)),
    walk: (walks) => Promise.all(walks.map((walk) => walkLibrary(walk, profile))),
    close: async () => {},
  };
}
