using System;
using System.Globalization;
using System.Numerics;

namespace Parity;

/// <summary>Each operation of the case format, as the .NET call that it names.</summary>
internal static class Operations
{
    public static string Call(Request request) => Values.Write(request.Text() switch
    {
        "cultureNames" => Cultures.Names(),
        "culture" => Cultures.Describe(request.Text()),
        "calendar" => Cultures.DescribeCalendar(request.Text()),
        "format" => Format(request),
        "composite" => Composite(request),
        "parse" => Parse(request),
        "round" => Round(request),
        "convert" => Conversions.ConvertTo(request),
        "cast" => Conversions.Cast(request),
        "toBase" => Conversions.ToBase(request),
        "fromBase" => Conversions.FromBase(request),
        var op => request.Text() == "datetime" ? DateTimes.Call(op, request) : Decimals.Call(op, request),
    });

    private static string Format(Request request) =>
        request.Value<IFormattable>(request.Text()).ToString(request.OptionalText(), Cultures.Read(request));

    private static string Composite(Request request)
    {
        var format = request.Text();
        var args = new object?[request.Int32()];
        for (var index = 0; index < args.Length; index++)
        {
            args[index] = request.Value(request.Text());
        }
        return string.Format(Cultures.Read(request), format, args);
    }

    private static object Parse(Request request)
    {
        var type = request.Text();
        var text = request.Text();
        var styles = (NumberStyles?)request.OptionalInt32();
        var culture = Cultures.Read(request);
        return type switch
        {
            "decimal" => With(decimal.Parse, decimal.Parse),
            "double" => With(double.Parse, double.Parse),
            "single" => With(float.Parse, float.Parse),
            "sbyte" => With(sbyte.Parse, sbyte.Parse),
            "byte" => With(byte.Parse, byte.Parse),
            "int16" => With(short.Parse, short.Parse),
            "uint16" => With(ushort.Parse, ushort.Parse),
            "int32" => With(int.Parse, int.Parse),
            "uint32" => With(uint.Parse, uint.Parse),
            "int64" => With(long.Parse, long.Parse),
            "uint64" => With(ulong.Parse, ulong.Parse),
            "biginteger" => With(BigInteger.Parse, BigInteger.Parse),
            _ => throw new UnanswerableException($"the oracle cannot parse a {type}"),
        };

        object With<T>(Func<string, IFormatProvider, T> plain, Func<string, NumberStyles, IFormatProvider, T> styled)
            where T : struct => styles is NumberStyles given ? styled(text, given, culture) : plain(text, culture);
    }

    private static object Round(Request request) =>
        (request.Value(request.Text()), request.OptionalInt32(), (MidpointRounding?)request.OptionalInt32()) switch
        {
            (decimal value, null, null) => Math.Round(value),
            (decimal value, int digits, null) => Math.Round(value, digits),
            (decimal value, null, { } mode) => Math.Round(value, mode),
            (decimal value, int digits, { } mode) => Math.Round(value, digits, mode),
            (double value, null, null) => Math.Round(value),
            (double value, int digits, null) => Math.Round(value, digits),
            (double value, null, { } mode) => Math.Round(value, mode),
            (double value, int digits, { } mode) => Math.Round(value, digits, mode),
#if NETCOREAPP
            (float value, null, null) => MathF.Round(value),
            (float value, int digits, null) => MathF.Round(value, digits),
            (float value, null, { } mode) => MathF.Round(value, mode),
            (float value, int digits, { } mode) => MathF.Round(value, digits, mode),
#endif
            _ => throw new UnanswerableException("this runtime has no MathF"),
        };
}
