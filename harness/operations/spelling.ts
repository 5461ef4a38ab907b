import type { Argument, ValueType } from "../cases/case.ts";
import { type Enumerated, readEnumerated } from "../cases/enum-values.ts";
import { isLocal } from "../cases/time-values.ts";
import { readFloat, writeFloat } from "../cases/values.ts";
import { quoteVisibly } from "../text/visible.ts";

/** Each type's name in .NET, which the library's functions share, and its name in C#. */
export const TYPE_NAMES: Readonly<Record<ValueType, { readonly dotnet: string; readonly csharp: string }>> = {
  decimal: { dotnet: "Decimal", csharp: "decimal" },
  double: { dotnet: "Double", csharp: "double" },
  single: { dotnet: "Single", csharp: "float" },
  sbyte: { dotnet: "SByte", csharp: "sbyte" },
  byte: { dotnet: "Byte", csharp: "byte" },
  int16: { dotnet: "Int16", csharp: "short" },
  uint16: { dotnet: "UInt16", csharp: "ushort" },
  int32: { dotnet: "Int32", csharp: "int" },
  uint32: { dotnet: "UInt32", csharp: "uint" },
  int64: { dotnet: "Int64", csharp: "long" },
  uint64: { dotnet: "UInt64", csharp: "ulong" },
  biginteger: { dotnet: "BigInteger", csharp: "BigInteger" },
  half: { dotnet: "Half", csharp: "Half" },
  int128: { dotnet: "Int128", csharp: "Int128" },
  uint128: { dotnet: "UInt128", csharp: "UInt128" },
  datetime: { dotnet: "DateTime", csharp: "DateTime" },
  datetimeoffset: { dotnet: "DateTimeOffset", csharp: "DateTimeOffset" },
  dateonly: { dotnet: "DateOnly", csharp: "DateOnly" },
  timeonly: { dotnet: "TimeOnly", csharp: "TimeOnly" },
  timespan: { dotnet: "TimeSpan", csharp: "TimeSpan" },
  enum: { dotnet: "Enum", csharp: "Enum" },
  string: { dotnet: "String", csharp: "string" },
  boolean: { dotnet: "Boolean", csharp: "bool" },
  null: { dotnet: "Object", csharp: "object" },
};

export const dotnetName = (type: ValueType = "null"): string => TYPE_NAMES[type].dotnet;
export const csharpName = (type: ValueType = "null"): string => TYPE_NAMES[type].csharp;
export const literal = (text: string | undefined): string => (text === undefined ? "null" : quoteVisibly(text));
export const capitalized = (word = ""): string => word.charAt(0).toUpperCase() + word.slice(1);

/** A C# expression of exactly that type and value. An enum's type is named by its argument's index. */
export function csharpValue({ type, value = "" }: Argument, index = 0): string {
  switch (type) {
    case "decimal":
      return /^-[0.]+$/.test(value) ? `decimal.Negate(${value.slice(1)}m)` : `${value}m`;
    case "double":
    case "single": {
      const number = readFloat(type, value);
      if (Number.isFinite(number)) return writeFloat(type, number) + (type === "single" ? "f" : "d");
      return `${csharpName(type)}.${Number.isNaN(number) ? "NaN" : number > 0 ? "PositiveInfinity" : "NegativeInfinity"}`;
    }
    case "half":
      return `(Half)(${csharpValue({ type: "double", value: writeFloat("double", readFloat(type, value)) })})`;
    case "enum":
      return `(Enum${index})(${readEnumerated(value)?.value})`;
    case "datetime":
      return isLocal(value)
        ? `${csharpValue({ type: "datetimeoffset", value })}.LocalDateTime`
        : `DateTime.Parse("${value}", CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind)`;
    case "biginteger":
    case "int128":
    case "uint128":
    case "datetimeoffset":
    case "dateonly":
    case "timeonly":
    case "timespan":
      return `${csharpName(type)}.Parse("${value}", CultureInfo.InvariantCulture)`;
    case "string":
      return literal(value);
    case "boolean":
      return value;
    case "null":
      return "null";
    default:
      return type === "int32" ? `${BigInt(value)}` : `(${csharpName(type)})${BigInt(value)}`;
  }
}

/** The type that {@link csharpValue} names. */
export function csharpEnum(text: string, index: number): string {
  const { flags, type, members } = readEnumerated(text) as Enumerated;
  return `${flags ? "[Flags] " : ""}enum Enum${index} : ${csharpName(type)} { ${members.map((member) => member.join(" = ")).join(", ")} }`;
}

/** What the library takes for that value. A local time needs `timeZone` to be declared. */
export function typescriptValue({ type, value = "" }: Argument): string {
  switch (type) {
    case "decimal":
      return `Decimal.parse("${value}")`;
    case "double":
    case "single":
    case "half":
      return writeFloat(type, readFloat(type, value));
    case "enum": {
      const { flags, type: underlying, members, value: number } = readEnumerated(value) as Enumerated;
      const spell = (whole: bigint) => typescriptValue({ type: underlying, value: `${whole}` });
      const list = members.map(([name, whole]) => `${name}: ${spell(whole)}`).join(", ");
      return `defineEnum({ ${list} }, { flags: ${flags}, type: "${underlying}" })(${spell(number)})`;
    }
    case "datetime":
      return isLocal(value)
        ? `DateTimeOffset.fromJSON("${value}").toLocalDateTime({ timeZone })`
        : `DateTime.fromJSON("${value}")`;
    case "datetimeoffset":
    case "dateonly":
    case "timeonly":
    case "timespan":
      return `${dotnetName(type)}.fromJSON("${value}")`;
    case "string":
      return literal(value);
    case "boolean":
      return value;
    case "null":
      return "null";
    default:
      return `${BigInt(value)}${/biginteger|64|128/.test(type) ? "n" : ""}`;
  }
}
