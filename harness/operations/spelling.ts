import type { Argument, ValueType } from "../cases/case.ts";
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
  datetime: { dotnet: "DateTime", csharp: "DateTime" },
  string: { dotnet: "String", csharp: "string" },
  boolean: { dotnet: "Boolean", csharp: "bool" },
  null: { dotnet: "Object", csharp: "object" },
};

export const dotnetName = (type: ValueType = "null"): string => TYPE_NAMES[type].dotnet;
export const csharpName = (type: ValueType = "null"): string => TYPE_NAMES[type].csharp;
export const literal = (text: string | undefined): string => (text === undefined ? "null" : quoteVisibly(text));
export const capitalized = (word = ""): string => word.charAt(0).toUpperCase() + word.slice(1);

/** A C# expression of exactly that type and value. */
export function csharpValue({ type, value = "" }: Argument): string {
  switch (type) {
    case "decimal":
      return /^-[0.]+$/.test(value) ? `decimal.Negate(${value.slice(1)}m)` : `${value}m`;
    case "double":
    case "single": {
      const number = readFloat(type, value);
      if (Number.isFinite(number)) return writeFloat(type, number) + (type === "single" ? "f" : "d");
      return `${csharpName(type)}.${Number.isNaN(number) ? "NaN" : number > 0 ? "PositiveInfinity" : "NegativeInfinity"}`;
    }
    case "biginteger":
      return `BigInteger.Parse("${value}", CultureInfo.InvariantCulture)`;
    case "datetime":
      return `DateTime.Parse("${value}", CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind)`;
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

/** What the library takes for that value. */
export function typescriptValue({ type, value = "" }: Argument): string {
  switch (type) {
    case "decimal":
      return `Decimal.parse("${value}")`;
    case "double":
    case "single":
      return writeFloat(type, readFloat(type, value));
    case "datetime":
      return `DateTime.fromJSON("${value}")`;
    case "string":
      return literal(value);
    case "boolean":
      return value;
    case "null":
      return "null";
    default:
      return `${BigInt(value)}${type === "biginteger" || type.endsWith("64") ? "n" : ""}`;
  }
}
