using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq.Expressions;

namespace Parity;

internal static class Conversions
{
    private static readonly Dictionary<(string From, string To), Func<object, object>> Casts = [];

    public static object ConvertTo(Request request)
    {
        var (from, to) = (request.Text(), request.Text());
        return Convert.ChangeType(request.Value<object>(from), Values.TypeNamed(to), CultureInfo.InvariantCulture);
    }

    public static object Cast(Request request)
    {
        var (from, to) = (request.Text(), request.Text());
        if (!Casts.TryGetValue((from, to), out var cast))
        {
            Casts[(from, to)] = cast = CompileCast(Values.TypeNamed(from), Values.TypeNamed(to));
        }
        return cast(request.Value<object>(from));
    }

    public static string ToBase(Request request) => (request.Value(request.Text()), request.Int32()) switch
    {
        (byte value, var radix) => Convert.ToString(value, radix),
        (short value, var radix) => Convert.ToString(value, radix),
        (int value, var radix) => Convert.ToString(value, radix),
        (long value, var radix) => Convert.ToString(value, radix),
        _ => throw new UnanswerableException("Convert.ToString takes no base for this type"),
    };

    public static object FromBase(Request request) => (request.Text(), request.Text(), request.Int32()) switch
    {
        ("sbyte", var text, var radix) => Convert.ToSByte(text, radix),
        ("byte", var text, var radix) => Convert.ToByte(text, radix),
        ("int16", var text, var radix) => Convert.ToInt16(text, radix),
        ("uint16", var text, var radix) => Convert.ToUInt16(text, radix),
        ("int32", var text, var radix) => Convert.ToInt32(text, radix),
        ("uint32", var text, var radix) => Convert.ToUInt32(text, radix),
        ("int64", var text, var radix) => Convert.ToInt64(text, radix),
        ("uint64", var text, var radix) => Convert.ToUInt64(text, radix),
        _ => throw new UnanswerableException("Convert takes no base for this type"),
    };

    // This compiles to the instruction or operator that C# uses for `unchecked((To)value)`,
    // and saves writing out 144 of them.
    private static Func<object, object> CompileCast(Type from, Type to)
    {
        var boxed = Expression.Parameter(typeof(object));
        var cast = Expression.Convert(Expression.Unbox(boxed, from), to);
        return Expression.Lambda<Func<object, object>>(Expression.Convert(cast, typeof(object)), boxed).Compile();
    }
}
