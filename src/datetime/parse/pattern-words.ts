import type { DateTimeFormat } from "../../culture/culture.ts";
import { allPatternsOf } from "../patterns.ts";

/** What a culture's own patterns print beside the fields. Free-form parsing lets it stand anywhere. */
export interface PatternWords {
  /** Such as the Spanish `de`. */
  readonly fillers: Set<string>;
  /** Joined to a month's name, such as the Finnish `ta`. */
  readonly monthEndings: Set<string>;
  /** Whether a date ends in a full stop, which then separates nothing. */
  endsWithStop: boolean;
}

const PIECES = /(M{4,})?'((?:\\.?|[^'\\])*)'?|\\.?|M+|y+|d+|./gs;
/** These have a meaning of their own. */
const NO_FILLERS = /^[-/年月日년월일시분초時时分秒]$/;

export function patternWordsOf(info: DateTimeFormat): PatternWords {
  const words: PatternWords = { fillers: new Set(), monthEndings: new Set(), endsWithStop: false };
  for (const pattern of [..."DdyMTt"].flatMap((letter) => allPatternsOf(letter, info))) {
    const fields = new Set<string>();
    for (const [piece, month, quoted] of pattern.matchAll(PIECES)) {
      if (quoted !== undefined) addQuoted(words, quoted, month !== undefined);
      if (/^(M|y|dd?$)/.test(piece)) fields.add(piece.charAt(0));
      else if (fields.size === 3 && !/^['\\d\s]/.test(piece)) {
        words.endsWithStop ||= piece === ".";
        fields.clear();
      }
    }
  }
  return words;
}

function addQuoted(words: PatternWords, quoted: string, isAfterMonth: boolean): void {
  const text = quoted.replace(/^[^\p{L}.]+/u, "");
  for (const [position, word] of text
    .replace(/\\(.?)/gs, "$1")
    .split(/\s/)
    .entries()) {
    if (word === ".") words.endsWithStop = true;
    else if (word === "" || NO_FILLERS.test(word)) continue;
    else if (isAfterMonth && position === 0 && text === quoted) words.monthEndings.add(word);
    else words.fillers.add(word).add(word.replace(/\.$/, ""));
  }
}
