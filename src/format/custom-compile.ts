/** A format such as `#,##0.00;(#,##0.00);-`. A missing or empty section falls back to the first. */
export interface CustomFormat {
  readonly letter: undefined;
  readonly first: Section;
  readonly negative: Section;
  readonly zero: Section;
  /** The places of a format that is no more than `0.00` or `#,##0.00`; -1 for any other. */
  readonly plainPlaces: number;
}

export interface Section {
  readonly parts: Part[];
  /** Placeholders before the point, and how many of them print a zero rather than nothing. */
  wholePlaces: number;
  minWholeDigits: number;
  /** The same after the point. */
  fractionPlaces: number;
  minFractionDigits: number;
  /** The power of ten that `%`, `‰` and scaling commas multiply by. */
  shift: number;
  grouped: boolean;
  scientific: boolean;
}

interface Part {
  readonly kind: "literal" | "whole" | "point" | "fraction" | "percent" | "perMille" | "exponent";
  /** A literal's text, or an exponent's letter and sign. */
  readonly text: string;
  /** The placeholders in a run of them, or an exponent's least number of digits. */
  count: number;
}

const MAX_EXPONENT_DIGITS = 10;

// A quote that is never closed runs to the end, and a backslash at the end escapes nothing.
const TOKEN = /'[^']*'?|"[^"]*"?|\\.?|e[+-]?0+|[0#]+|,+|[^'"\\e0#,.;%‰]+|./gis;

export function compileCustom(format: string): CustomFormat {
  const sections: string[][] = [[]];
  for (const token of format.match(TOKEN) ?? []) {
    if (token === ";") sections.push([]);
    else sections.at(-1)?.push(token);
  }
  const [firstTokens = [], negative, zero] = sections;
  const first = compileSection(firstTokens);
  return {
    letter: undefined,
    first,
    negative: negative?.length ? compileSection(negative) : first,
    zero: zero?.length ? compileSection(zero) : first,
    plainPlaces: /^(#,#*)?0(\.0+)?$/.test(format) ? first.fractionPlaces : -1,
  };
}

function compileSection(tokens: string[]): Section {
  const section: Section = {
    parts: [],
    wholePlaces: 0,
    minWholeDigits: 0,
    fractionPlaces: 0,
    minFractionDigits: 0,
    shift: 0,
    grouped: false,
    scientific: false,
  };
  let afterPoint = false;
  // Commas group if a whole placeholder follows them; otherwise each divides by a thousand.
  let commas = 0;
  for (const token of tokens) {
    const mark = token.charAt(0);
    if (mark === "0" || mark === "#") {
      if (afterPoint) {
        addFractionPlaces(section, token);
      } else {
        addWholePlaces(section, token);
        section.grouped ||= commas > 0;
        commas = 0;
      }
    } else if (mark === ",") {
      if (section.wholePlaces > 0 && !afterPoint) commas += token.length;
    } else if (mark === ".") {
      if (!afterPoint) addPoint(section);
      afterPoint = true;
    } else {
      addSymbol(section, token);
    }
  }
  section.shift -= 3 * commas;
  return section;
}

// Every placeholder from the first `0` to the point, and from the point to the last `0`, acts as a `0`.
function addWholePlaces(section: Section, run: string): void {
  const firstZero = section.minWholeDigits > 0 ? 0 : run.indexOf("0");
  if (firstZero >= 0) section.minWholeDigits += run.length - firstZero;
  section.wholePlaces += run.length;
  const last = section.parts.at(-1);
  if (last?.kind === "whole") last.count += run.length;
  else section.parts.push({ kind: "whole", text: "", count: run.length });
}

function addFractionPlaces(section: Section, run: string): void {
  const lastZero = run.lastIndexOf("0");
  if (lastZero >= 0) section.minFractionDigits = section.fractionPlaces + lastZero + 1;
  section.fractionPlaces += run.length;
  section.parts.push({ kind: "fraction", text: "", count: run.length });
}

// The whole digits print even without a placeholder: 12.5 with `.0` is `12.5`.
function addPoint(section: Section): void {
  if (section.wholePlaces === 0) addWholePlaces(section, "");
  section.parts.push({ kind: "point", text: "", count: 0 });
}

function addSymbol(section: Section, token: string): void {
  if (token === "%" || token === "‰") {
    section.shift += token === "%" ? 2 : 3;
    section.parts.push({ kind: token === "%" ? "percent" : "perMille", text: "", count: 0 });
  } else if (!section.scientific && /^e./i.test(token)) {
    section.scientific = true;
    const zeros = token.indexOf("0");
    section.parts.push({
      kind: "exponent",
      text: token.slice(0, zeros),
      count: Math.min(token.length - zeros, MAX_EXPONENT_DIGITS),
    });
  } else {
    section.parts.push({ kind: "literal", text: unquote(token), count: 0 });
  }
}

function unquote(token: string): string {
  const mark = token.charAt(0);
  if (mark === "\\") return token.slice(1);
  if (mark !== "'" && mark !== '"') return token;
  return token.slice(1, token.length > 1 && token.endsWith(mark) ? -1 : undefined);
}
