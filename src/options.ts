import { outOfRange, quote, wrongType } from "./arguments.ts";
import type { Culture, NumberFormat } from "./culture/culture.ts";
import { INVARIANT_NUMBER_FORMAT } from "./culture/invariant.ts";
import type { ProfileName } from "./format/profile.ts";

export interface ProfileOptions {
  /** Which version of .NET to match. Default: `"net10"`. */
  readonly profile?: ProfileName | undefined;
}

export interface FormatOptions extends ProfileOptions {
  /** An import from `dotnet-parity/cultures/<name>`. Default: the invariant culture. */
  readonly culture?: Culture | undefined;
}

/** A format string; or, as in .NET's `ToString(provider)`, the options in its place. */
export type FormatOrOptions<Options extends FormatOptions = FormatOptions> = string | null | Options;

/** What a table has for the options' profile. */
export function entryFor<Entry>(
  options: ProfileOptions | undefined,
  table: Readonly<Record<ProfileName, Entry>>,
): Entry {
  const name = checkOptions(options)?.profile;
  return name === undefined ? table.net10 : namedEntry(name, table);
}

function namedEntry<Entry>(name: ProfileName, table: Readonly<Record<ProfileName, Entry>>): Entry {
  if (!Object.hasOwn(table, name)) throw outOfRange("profile", `one of ${Object.keys(table).join(", ")}`, name);
  return table[name];
}

/** For a function that is also passed to `map`, which puts an index or a key in the place of the options. */
export function unlessIndex<Options extends object>(options: Options | undefined): Options | undefined {
  return typeof options === "object" ? options : undefined;
}

export function cultureOf(options: FormatOptions | undefined): Culture | undefined {
  return cultureIn(checkOptions(options));
}

/** For options whose keys have been checked. */
export function cultureIn(options: FormatOptions | undefined): Culture | undefined {
  const culture = options?.culture;
  if (culture !== undefined && !culture?.numberFormat) {
    throw wrongType("culture", 'the default export of "dotnet-parity/cultures/<name>"', culture);
  }
  return culture;
}

/** For options whose keys have been checked. */
export function numberFormatIn(options: FormatOptions | undefined): NumberFormat {
  return cultureIn(options)?.numberFormat ?? INVARIANT_NUMBER_FORMAT;
}

/** The format string among a formatting function's last two arguments; empty when there is none. */
export function formatIn(format: FormatOrOptions | undefined): string {
  if (typeof format === "string") return format;
  if (format !== undefined && typeof format !== "object") throw wrongType("format", "a string", format);
  return "";
}

/** The options among a formatting function's last two arguments. */
export function optionsIn<Options extends FormatOptions>(
  format: FormatOrOptions<Options> | undefined,
  options?: Options,
): Options | undefined {
  return typeof format === "object" && format !== null ? format : options;
}

export function checkOptions<Options extends object>(options: Options | undefined): Options | undefined {
  if (options !== undefined) checkKeys(options);
  return options;
}

/** Apart, so that what an engine copies into each caller is small. */
function checkKeys(options: object): void {
  if (typeof options !== "object" || options === null)
    throw wrongType("options", "an object such as { culture }", options);
  // A misspelt key, or a culture in place of { culture }, would silently mean "invariant".
  for (const key in options) {
    if (
      key !== "culture" &&
      key !== "profile" &&
      key !== "styles" &&
      key !== "timeZone" &&
      key !== "clock" &&
      key !== "formatter"
    )
      throw new TypeError(
        `options takes { culture, styles, profile }, or timeZone, clock or formatter, but has the key ${quote(key)}.`,
      );
  }
}
