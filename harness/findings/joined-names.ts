/**
 * Hands out the same string each time for the same parts. A key that is joined anew for each case has to be copied and
 * hashed before any table can be asked for it. The parts must come from a small set, since none is ever forgotten.
 */
export class JoinedNames {
  /** For the caller to fill in. */
  name: string | undefined = undefined;
  private readonly longer = new Map<string | boolean | undefined, JoinedNames>();

  with(part: string | boolean | undefined): JoinedNames {
    let next = this.longer.get(part);
    if (!next) {
      next = new JoinedNames();
      this.longer.set(part, next);
    }
    return next;
  }
}
