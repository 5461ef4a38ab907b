import type { NumberTypes } from "../convert/number-types.ts";
import type { DateOnly } from "../datetime/date-only.ts";
import type { DateTime } from "../datetime/date-time.ts";
import type { DateTimeOffset } from "../datetime/date-time-offset.ts";
import type { TimeOnly } from "../datetime/time-only.ts";
import type { TimeSpan } from "../datetime/time-span.ts";

/** The JavaScript type for each name that a shape may have. */
interface Scalars extends NumberTypes {
  datetime: DateTime;
  datetimeoffset: DateTimeOffset;
  dateonly: DateOnly;
  timeonly: TimeOnly;
  timespan: TimeSpan;
  string: string;
  boolean: boolean;
  null: null;
}

export type ScalarName = keyof Scalars;

/** A type's name, with `?` if it may be null or absent; `[shape]` for an array; or an object of shapes. */
export type Shape =
  | ScalarName
  | `${ScalarName}?`
  | readonly Shape[]
  | Wrapped<"optional" | "dictionary", Shape>
  | { readonly [key: string]: Shape };

export class Wrapped<Kind, Inner> {
  // Private, so that no object of shapes passes for one of these.
  declare private readonly brand: never;

  constructor(
    readonly kind: Kind,
    readonly inner: Inner,
  ) {}
}

/** What `?` is to a name, for an object or an array. */
export function optional<const Inner extends Shape>(shape: Inner): Wrapped<"optional", Inner> {
  return new Wrapped("optional", shape);
}

/** An object with any keys, whose values all have the shape. */
export function dictionary<const Inner extends Shape>(shape: Inner): Wrapped<"dictionary", Inner> {
  return new Wrapped("dictionary", shape);
}

type Optional = `${ScalarName}?` | Wrapped<"optional", unknown>;

/** The type of what `parseJson` gives for a shape. */
export type Parsed<Of> = Shape extends Of
  ? unknown
  : Of extends ScalarName
    ? Scalars[Of]
    : Of extends `${infer Name extends ScalarName}?`
      ? Scalars[Name] | null
      : Of extends Wrapped<infer Kind, infer Inner>
        ? Kind extends "optional"
          ? Parsed<Inner> | null
          : Record<string, Parsed<Inner>>
        : Of extends readonly (infer Item)[]
          ? Parsed<Item>[]
          : Flat<
              { -readonly [Key in keyof Of as Of[Key] extends Optional ? never : Key]: Parsed<Of[Key]> } & {
                -readonly [Key in keyof Of as Of[Key] extends Optional ? Key : never]?: Parsed<Of[Key]>;
              }
            >;

type Flat<Members> = { [Key in keyof Members]: Members[Key] } & {};
