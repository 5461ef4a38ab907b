/** A problem that the user can put right. The command line prints its message alone, and exits with 2. */
export class CannotRunError extends Error {
  override name = "CannotRunError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
