import { UnsupportedError } from "./errors.ts";

/** The most characters in a formatted result, and the most digits in a parsed BigInteger. */
export const MAX_RESULT_LENGTH: number = 2 ** 20;

/** Call this before building the text: `F999999999` is a valid format, and asks for a gigabyte. */
export function checkResultLength(length: number): void {
  if (length > MAX_RESULT_LENGTH) {
    throw new UnsupportedError(`The result would be longer than the limit of ${MAX_RESULT_LENGTH} characters.`);
  }
}
