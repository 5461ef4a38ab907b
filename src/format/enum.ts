import { checkOneOf, quote, wrongType } from "../arguments.ts";
import { zeros } from "../digits/digits.ts";
import {
  checkInteger,
  INTEGER_TYPE_NAMES,
  INTEGER_TYPES,
  type Integer,
  type IntegerType,
  type IntegerTypeName,
  represent,
} from "../integer-types.ts";
import { type FormatOrOptions, formatIn } from "../options.ts";
import { finishClass } from "../value-class.ts";
import { badSpecifier } from "./specifier.ts";

export interface EnumOptions {
  /** Whether it has `[Flags]`. Default: no. */
  readonly flags?: boolean | undefined;
  /** The underlying type. Default: `"int32"`. */
  readonly type?: IntegerTypeName | undefined;
}

/** An enum's members by name. Called, it is C#'s cast from a number; with several values, their `|`. */
export type EnumType<Name extends string> = ((...values: (EnumValue | Integer)[]) => EnumValue) &
  Readonly<Record<Name, EnumValue>>;

interface Declaration {
  readonly type: IntegerType;
  readonly isFlags: boolean;
  /** As .NET keeps them: by their bits read as unsigned, the least first. */
  readonly members: readonly (readonly [name: string, bits: bigint])[];
}

const MOST_VALUES_KEPT = 256;

/** A .NET enum from its members, which may be a TypeScript `enum`: `defineEnum({ Read: 1, Write: 2 }, { flags: true })`. */
export function defineEnum<Members extends Readonly<Record<string, Integer | string>>>(
  members: Members,
  options: EnumOptions = {},
): EnumType<Extract<keyof Members, string>> {
  if (typeof members !== "object" || members === null)
    throw wrongType("members", "an object such as { Read: 1 }", members);
  const { flags = false, type: typeName = "int32", ...others } = options;
  for (const key in others) throw new TypeError(`options takes { flags, type }, but has the key ${quote(key)}.`);
  const type = INTEGER_TYPES[checkOneOf("type", typeName, INTEGER_TYPE_NAMES)];
  const bitsOf = (name: string, value: unknown) =>
    BigInt.asUintN(type.bits, BigInt(checkInteger(name, value as Integer, type)));
  const declaration: Declaration = {
    type,
    isFlags: flags,
    members: Object.entries(members)
      // A TypeScript enum also has each name under its number.
      .filter(([name]) => !/^-?\d+$/.test(name))
      .map(([name, value]) => [name, bitsOf(name, value)] as const)
      .sort(([, a], [, b]) => Number(a - b)),
  };
  const named = new Map(declaration.members.map(([, bits]) => [bits, new EnumValue(bits, declaration)]));
  const castAll = (values: (EnumValue | Integer)[]) => {
    const bits = values.reduce<bigint>(
      (all, value) => all | bitsOf("value", value instanceof EnumValue ? value.value : value),
      0n,
    );
    return named.get(bits) ?? new EnumValue(bits, declaration);
  };
  // A column of flags has few different values, and each then finds its names once.
  const known = new Map<unknown, EnumValue>();
  const cast = (...values: (EnumValue | Integer)[]) => {
    if (values.length !== 1) return castAll(values);
    let value = known.get(values[0]);
    if (!value) {
      value = castAll(values);
      if (known.size < MOST_VALUES_KEPT) known.set(values[0], value);
    }
    return value;
  };
  for (const [name, bits] of declaration.members)
    Object.defineProperty(cast, name, { value: named.get(bits), enumerable: true });
  return Object.freeze(cast) as EnumType<Extract<keyof Members, string>>;
}

/** A value of an enum that {@link defineEnum} made. One that has a name is always the same object. */
export class EnumValue {
  /** A `bigint` for the 64-bit types. */
  readonly value: Integer;
  readonly #bits: bigint;
  readonly #declaration: Declaration;
  #names: string | undefined;

  /** @internal */
  constructor(bits: bigint, declaration: Declaration) {
    const { type } = declaration;
    this.value = represent(type.signed ? BigInt.asIntN(type.bits, bits) : bits, type);
    this.#bits = bits;
    this.#declaration = declaration;
  }

  hasFlag(flag: EnumValue): boolean {
    return (this.#bits & flag.#bits) === flag.#bits;
  }

  /** `G`, `F`, `D` or `X`, in either case. No culture changes them. */
  toString(format?: FormatOrOptions): string {
    const { isFlags, members, type } = this.#declaration;
    switch (formatIn(format)) {
      case "":
      case "G":
      case "g":
        this.#names ??= isFlags ? this.#flagNames() : members.find(([, bits]) => bits === this.#bits)?.[0];
        return this.#names ?? `${this.value}`;
      case "F":
      case "f":
        return this.#flagNames() ?? `${this.value}`;
      case "D":
      case "d":
        return `${this.value}`;
      case "X":
      case "x": {
        const digits = this.#bits.toString(16).toUpperCase();
        return zeros(type.bits / 4 - digits.length) + digits;
      }
      default:
        throw badSpecifier(formatIn(format));
    }
  }

  /** Its number, as System.Text.Json writes it by default. */
  toJSON(): Integer {
    return this.value;
  }

  /** The greatest members are taken first. If any bit is left over, there are no names at all. */
  #flagNames(): string | undefined {
    const { members } = this.#declaration;
    if (this.#bits === 0n) return members[0]?.[1] === 0n ? members[0][0] : undefined;
    const names: string[] = [];
    let rest = this.#bits;
    for (const [name, bits] of [...members].reverse()) {
      if (bits === 0n || (rest & bits) !== bits) continue;
      names.unshift(name);
      rest -= bits;
    }
    return rest === 0n ? names.join(", ") : undefined;
  }
}

finishClass(EnumValue, "Enum", String);
