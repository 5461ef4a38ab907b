import { cultureNames } from "../../src/cultures.ts";
import type { ProfileName } from "../../src/index.ts";
import { PROFILE_NAMES } from "../../src/profile.ts";
import { type Case, isNumber, type ValueType } from "../cases/case.ts";
import { valueProblem } from "../cases/values.ts";
import { evaluate } from "../operations/evaluate.ts";
import { asDecimal } from "./csharp/values.ts";

/** Calls that print a value as some given text. */
export interface Source {
  readonly type: ValueType;
  readonly formats: readonly string[];
  /** `""` is the invariant culture, and then no other is listed. */
  readonly cultures: readonly string[];
  readonly profiles: readonly ProfileName[];
}

const LIKELY_CULTURES = [
  "en-US",
  "en-GB",
  "de-DE",
  "fr-FR",
  "es-ES",
  "it-IT",
  "nl-NL",
  "pt-BR",
  "sv-SE",
  "ru-RU",
  "ja-JP",
  "zh-CN",
  "hi-IN",
];
const DATE_FORMATS = [..."dDtTgGfFMYosruU"];
const MAX_PRECISION = 60;

/** Searches the types, formats, cultures and versions of .NET, as the library has them. `formats` narrows the search. */
export function sourcesOf(
  { type = "double", value = "", culture }: Case,
  got: string,
  formats: readonly string[],
): Source[] {
  const patterns = formats.length > 0 ? formats : !isNumber(type) ? DATE_FORMATS : numberFormatsFor(got);
  const types = !isNumber(type) ? [type] : [...new Set<ValueType>([type, "double", "single", "decimal"])];
  const cultures = culture === undefined ? [...new Set([...LIKELY_CULTURES, ...cultureNames.slice(1)])] : [];
  const found = types.flatMap((each) => {
    const text = each === "decimal" ? asDecimal(value) : value;
    return (valueProblem(each, text) ? [] : patterns).flatMap((format) => {
      const gives = (name: string, profile: ProfileName) => {
        const outcome = evaluate({ op: "format", type: each, value: text, format, culture: name }, profile);
        return "ok" in outcome && isLike(outcome.ok, got);
      };
      const profilesIn = (name: string) => PROFILE_NAMES.filter((profile) => gives(name, profile));
      const hasDigits = !isNumber(type) || mayGive({ op: "format", type: each, value: text, format }, got);
      const names =
        profilesIn(culture ?? "").length > 0
          ? [culture ?? ""]
          : cultures.filter((name) => hasDigits && (gives(name, "net10") || gives(name, "legacy")));
      return names.length > 0
        ? [{ type: each, format, cultures: names, profiles: profilesIn(names[0] as string) }]
        : [];
    });
  });
  // Where the invariant culture gives the text, the hundreds that do so with other formats are only noise.
  const plain = found.filter(({ cultures: [first] }) => first === (culture ?? ""));
  const sources = new Map<string, Source>();
  for (const { format, ...rest } of plain.length > 0 ? plain : found) {
    const key = JSON.stringify(rest);
    sources.set(key, { ...rest, formats: [...(sources.get(key)?.formats ?? []), format] });
  }
  return [...sources.values()];
}

/** Those that could print as many digits, in some way of reading the text's separators. */
function numberFormatsFor(got: string): string[] {
  const mantissa = got.replace(/(?<=\d)e\D?\d+/i, "");
  const digits = mantissa.replace(/\D/g, "");
  const places = [...new Set([/\d\D+(\d+)\D*$/.exec(mantissa)?.[1]?.length ?? 0, 0])].filter(
    (count) => count <= MAX_PRECISION,
  );
  const significant = Math.min(digits.replace(/^0+/, "").length, MAX_PRECISION);
  const formats = [
    ...["G", "R", ...new Set([significant, 9, 15, 17].map((count) => `G${count}`))],
    ...[..."FNCPEe"].flatMap((letter) => [...places.map((count) => letter + count), letter]),
    ...[..."DXxB"].flatMap((letter) => [letter, letter + Math.min(got.length, MAX_PRECISION)]),
    ...places.flatMap((count) => {
      const [zeros, hashes] = ["0", "#"].map((placeholder) => (count > 0 ? `.${placeholder.repeat(count)}` : ""));
      return [
        `0${zeros}`,
        `0${hashes}`,
        `#,##0${zeros}`,
        `0${zeros}%`,
        `0${zeros}E+0`,
        ...(/^\D*[.,]/.test(got) ? [`#${hashes}`] : []),
      ];
    }),
  ];
  return [...new Set(formats)];
}

/** A culture changes no digit of a format that has a precision, so most formats need not be tried in each. */
function mayGive(testCase: Case, got: string): boolean {
  const digitsOf = (text: string) => text.replace(/\D/g, "");
  return (
    /^[CFNP]$/.test(testCase.format ?? "") ||
    (["net10", "legacy"] as const)
      .map((profile) => evaluate(testCase, profile))
      .some((outcome) => "ok" in outcome && digitsOf(outcome.ok) === digitsOf(got))
  );
}

/** What was typed has a plain space for a no-break one, a hyphen for a minus sign, and no direction marks. */
function isLike(printed: string, got: string): boolean {
  return (
    printed === got ||
    printed
      .replace(/[\u00a0\u202f]/g, " ")
      .replaceAll("\u2212", "-")
      .replace(/\p{Cf}/gu, "") === got
  );
}
