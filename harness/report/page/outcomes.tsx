import type { JSX } from "preact";
import { type Comparison, describeOutcome, type Outcome } from "../../cases/outcome.ts";
import { splitAtDifference } from "../../findings/difference.ts";
import { INVISIBLE, nameOf } from "../../text/visible.ts";

const HIDDEN = new RegExp(`(${INVISIBLE.source})`, "u");

/** Both answers, one above the other, with the characters that differ marked. */
export function Outcomes({ comparison: { expected, actual, before } }: { comparison: Comparison }): JSX.Element {
  return (
    <span class="outcomes">
      <span class="who">.NET</span>
      <Answer outcome={expected} other={actual} />
      {before && <span class="who">before</span>}
      {before && <Answer outcome={before} other={expected} />}
      <span class="who">subject</span>
      <Answer outcome={actual} other={expected} />
    </span>
  );
}

export function Answer({ outcome, other = outcome }: { outcome: Outcome; other?: Outcome }): JSX.Element {
  if (!("ok" in outcome)) return <span class="thrown">{describeOutcome(outcome, 400)}</span>;
  if (outcome.ok === "") return <span class="thrown">empty text</span>;
  const { before, left, after } = splitAtDifference(outcome.ok, "ok" in other ? other.ok : outcome.ok);
  return (
    <samp>
      {named(before)}
      {left !== "" && <mark>{named(left)}</mark>}
      {named(after)}
    </samp>
  );
}

function named(text: string): (string | JSX.Element)[] {
  return text.split(HIDDEN).map((piece, index) =>
    index % 2 === 0 ? (
      piece
    ) : (
      <span class="hidden-character" key={index}>
        {nameOf(piece)}
      </span>
    ),
  );
}
