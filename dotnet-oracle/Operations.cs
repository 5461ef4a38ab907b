using System;
using System.Collections.Generic;
using System.Globalization;
using System.Numerics;

namespace Parity;

/// <summary>Each operation of the case format, as the .NET call that it names.</summary>
internal static class Operations
{
    public static string Call(Request request)
    {
        Zones.Want(request.Text());
        return Values.Write(Call(request.Text(), request));
    }

    private static object Call(string op, Request request) => op switch
    {
        "cultureNames" => Cultures.Names(),
        "culture" => Cultures.Describe(request.Text()),
        "calendar" => Cultures.DescribeCalendar(request.Text()),
        "composite" => Composite(request, takenOver: null),
        "convert" => Conversions.ConvertTo(request),
        "cast" => Conversions.Cast(request),
        "toBase" => Conversions.ToBase(request),
        "fromBase" => Conversions.FromBase(request),
        _ => CallOn(request.Text(), op, request),
    };

    private static object CallOn(string type, string op, Request request) => op switch
    {
        "format" => request.Value<IFormattable>(type).ToString(request.OptionalText(), Cultures.Read(request)),
        "walk" => Walks.Walk(type, request),
        "customComposite" => Composite(request, takenOver: type),
        "parse" => Times.Has(type) ? TimeParsing.Parse(type, request) : Parse(type, request),
        "parseExact" => TimeParsing.ParseExact(type, request, takesMany: false),
        "parseExactAny" => TimeParsing.ParseExact(type, request, takesMany: true),
        "round" => Round(type, request),
        "toJson" => Serializer.ToJson(type, request),
        "fromJson" => Serializer.FromJson(type, request),
        _ => Times.Has(type) ? Times.Call(op, type, request) : Decimals.Call(op, request),
    };

    private static string Composite(Request request, string? takenOver)
    {
        var format = request.Text();
        var args = new object?[request.Int32()];
        var taken = new List<object?>();
        for (var index = 0; index < args.Length; index++)
        {
            var type = request.Text();
            args[index] = request.Value(type);
            if (type == takenOver)
            {
                taken.Add(args[index]);
            }
        }
        var provider = Cultures.Read(request);
        return string.Format(takenOver is null ? provider : new EchoingFormatter(provider, taken), format, args);
    }

    private static object Parse(string type, Request request)
    {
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
#if NET7_0_OR_GREATER
            "half" => With(Half.Parse, Half.Parse),
            "int128" => With(Int128.Parse, Int128.Parse),
            "uint128" => With(UInt128.Parse, UInt128.Parse),
#endif
            _ => throw Values.Missing(type),
        };

        object With<T>(Func<string, IFormatProvider, T> plain, Func<string, NumberStyles, IFormatProvider, T> styled)
            where T : struct => styles is NumberStyles given ? styled(text, given, culture) : plain(text, culture);
    }

    private static object Round(string type, Request request) =>
        (request.Value(type), request.OptionalInt32(), (MidpointRounding?)request.OptionalInt32()) switch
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
