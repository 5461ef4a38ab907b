import { outOfRange, quote, wrongType } from "./arguments.ts";
import type { Culture, NumberFormat } from "./culture/culture.ts";
import { INVARIANT_NUMBER_FORMAT } from "./culture/invariant.ts";
import { PROFILES, type Profile, type ProfileName } from "./profile.ts";

export interface ProfileOptions {
  /** Which version of .NET to match. Default: `"net10"`. */
  readonly profile?: ProfileName | undefined;
}

export interface FormatOptions extends ProfileOptions {
  /** An import from `dotnet-parity/cultures/<name>`. Default: the invariant culture. */
  readonly culture?: Culture | undefined;
}

/** A format string; or, as in .NET's `ToString(provider)`, the options in its place. */
export type FormatOrOptions = string | null | FormatOptions;

export function profileOf(options: ProfileOptions | undefined): Profile {
  const name = checkOptions(options)?.profile;
  if (name === undefined) return PROFILES.net10;
  if (!Object.hasOwn(PROFILES, name)) throw outOfRange("profile", `one of ${Object.keys(PROFILES).join(", ")}`, name);
  return PROFILES[name];
}

/** For a function that is also passed to `map`, which puts an index or a key in the place of the options. */
export function unlessIndex(options: ProfileOptions | undefined): ProfileOptions | undefined {
  return typeof options === "object" ? options : undefined;
}

export function cultureOf(options: FormatOptions | undefined): Culture | undefined {
  const culture = checkOptions(options)?.culture;
  if (culture !== undefined && !culture?.numberFormat) {
    throw wrongType("culture", 'the default export of "dotnet-parity/cultures/<name>"', culture);
  }
  return culture;
}

export function numberFormatOf(options: FormatOptions | undefined): NumberFormat {
  return cultureOf(options)?.numberFormat ?? INVARIANT_NUMBER_FORMAT;
}

/** The format string among a formatting function's last two arguments; empty when there is none. */
export function formatIn(format: FormatOrOptions | undefined): string {
  if (typeof format === "string") return format;
  if (format !== undefined && typeof format !== "object") throw wrongType("format", "a string", format);
  return "";
}

/** The options among a formatting function's last two arguments. */
export function optionsIn(format: FormatOrOptions | undefined, options?: FormatOptions): FormatOptions | undefined {
  return typeof format === "object" && format !== null ? format : options;
}

function checkOptions<Options extends object>(options: Options | undefined): Options | undefined {
  if (options === undefined) return undefined;
  if (typeof options !== "object" || options === null)
    throw wrongType("options", "an object such as { culture }", options);
  // A misspelt key, or a culture in place of { culture }, would silently mean "invariant".
  for (const key in options) {
    if (key !== "culture" && key !== "profile" && key !== "styles")
      throw new TypeError(`options takes { culture, styles, profile }, but has the key ${quote(key)}.`);
  }
  return options;
}
