using System;
using System.Globalization;
using System.Numerics;

namespace Parity;

/// <summary>
/// Values on the wire. Floats travel as bits, a Half as those of a single, and decimals as sign, scale and coefficient, so that no
/// answer depends on how well a runtime reads or prints a fraction.
/// </summary>
internal static class Values
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static Type TypeNamed(string name) => name switch
    {
        "decimal" => typeof(decimal),
        "double" => typeof(double),
        "single" => typeof(float),
        "sbyte" => typeof(sbyte),
        "byte" => typeof(byte),
        "int16" => typeof(short),
        "uint16" => typeof(ushort),
        "int32" => typeof(int),
        "uint32" => typeof(uint),
        "int64" => typeof(long),
        "uint64" => typeof(ulong),
        "biginteger" => typeof(BigInteger),
        "datetime" => typeof(DateTime),
        "datetimeoffset" => typeof(DateTimeOffset),
        "timespan" => typeof(TimeSpan),
#if NET6_0_OR_GREATER
        "dateonly" => typeof(DateOnly),
        "timeonly" => typeof(TimeOnly),
#endif
#if NET7_0_OR_GREATER
        "half" => typeof(Half),
        "int128" => typeof(Int128),
        "uint128" => typeof(UInt128),
#endif
        _ => throw Missing(name),
    };

    public static UnanswerableException Missing(string type) => new($"the oracle for this runtime has no type {type}");

    public static object? Read(string type, string text) => type switch
    {
        "decimal" => ReadDecimal(text),
        "double" => BitConverter.Int64BitsToDouble(Convert.ToInt64(text, 16)),
        "single" => BitConverter.ToSingle(BitConverter.GetBytes(Convert.ToInt32(text, 16)), 0),
        "biginteger" => BigInteger.Parse(text, Invariant),
        "datetime" => ReadDateTime(text),
        "datetimeoffset" => ReadDateTimeOffset(text),
        "timespan" => TimeSpan.ParseExact(text, "c", Invariant),
#if NET6_0_OR_GREATER
        "dateonly" => DateOnly.ParseExact(text, "o", Invariant),
        "timeonly" => TimeOnly.ParseExact(text, "o", Invariant),
#endif
#if NET7_0_OR_GREATER
        "half" => (Half)(float)Read("single", text)!,
        "int128" => Int128.Parse(text, Invariant),
        "uint128" => UInt128.Parse(text, Invariant),
#endif
        "enum" => Enums.Read(text),
        "string" => text,
        "boolean" => text == "true",
        "null" => null,
        _ => Convert.ChangeType(text, TypeNamed(type), Invariant),
    };

    public static string Write(object value) => value switch
    {
        string text => text,
        decimal number => WriteDecimal(number),
        double number => BitConverter.DoubleToInt64Bits(number).ToString("x16", Invariant),
        float number => BitConverter.ToInt32(BitConverter.GetBytes(number), 0).ToString("x8", Invariant),
        DateTime or DateTimeOffset => ((IFormattable)value).ToString("o", Invariant),
#if NET6_0_OR_GREATER
        DateOnly or TimeOnly => ((IFormattable)value).ToString("o", Invariant),
        Half number => Write((float)number),
#endif
        bool truth => truth ? "true" : "false",
        int[] words => string.Join(",", words),
        _ => ((IFormattable)value).ToString(null, Invariant),
    };

    private static DateTime ReadDateTime(string text)
    {
        Zones.Enter();
        var hasOffset = text[text.Length - 3] == ':';
        return hasOffset ? ReadDateTimeOffset(text).LocalDateTime : DateTime.ParseExact(text, "o", Invariant, DateTimeStyles.RoundtripKind);
    }

    private static DateTimeOffset ReadDateTimeOffset(string text) => DateTimeOffset.ParseExact(text, "o", Invariant);

    private static decimal ReadDecimal(string text)
    {
        var point = text.IndexOf('.');
        var scale = point < 0 ? 0 : text.Length - point - 1;
        var bits = decimal.GetBits(decimal.Parse(text.Replace(".", "").TrimStart('-'), Invariant));
        return new decimal(bits[0], bits[1], bits[2], text[0] == '-', (byte)scale);
    }

    private static string WriteDecimal(decimal value)
    {
        var bits = decimal.GetBits(value);
        var coefficient = new decimal(bits[0], bits[1], bits[2], false, 0);
        return $"{(bits[3] < 0 ? "-" : "")}{coefficient.ToString(Invariant)}/{(bits[3] >> 16) & 0xFF}";
    }
}
