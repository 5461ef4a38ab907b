import type { JSX } from "preact";
import type { Counts } from "../../run/tally.ts";
import { percentage } from "../../text/count.ts";

const compact = new Intl.NumberFormat("en-US", { notation: "compact" });

export function stateOf(counts: Counts | undefined): "untried" | "passed" | "failed" {
  return !counts?.compared ? "untried" : counts.mismatched > 0 ? "failed" : "passed";
}

/** Agreement over the number of cases. A mark says the same as the colour. */
export function Score({ counts }: { counts: Counts | undefined }): JSX.Element {
  if (!counts?.compared) return <span class="muted">{counts?.unsupported ? "unsup." : "–"}</span>;
  return (
    <>
      <b>{counts.mismatched > 0 ? `✗ ${percentage(counts.compared - counts.mismatched, counts.compared)}` : "✓"}</b>
      <small>{compact.format(counts.compared)}</small>
    </>
  );
}

/** A table that scrolls sideways where it does not fit, by keyboard too. */
export function Scroller({ label, children }: { label: string; children: JSX.Element }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take the focus
    <section class="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
