using System;
using System.Globalization;
using System.Linq;

namespace Parity;

/// <summary>The members of DateTime, DateTimeOffset, DateOnly, TimeOnly and TimeSpan.</summary>
internal static class Times
{
    public static bool Has(string type) => type is "datetime" or "datetimeoffset" or "dateonly" or "timeonly" or "timespan";

    public static object Call(string op, string typeName, Request request)
    {
        var type = Values.TypeNamed(typeName);
        Zones.Enter();
        return op switch
        {
            "compare" => Math.Sign(((IComparable)Next()).CompareTo(Next())),
            "equals" => Next().Equals(Next()),
            "equalsExact" => Members.Call(Next(), op, Next()),
            "ratio" => Members.Call(Next(), "Divide", Next()),
            "negateSpan" => Members.Call(Next(), "Negate"),
            "isBetween" => Members.Call(Next(), op, Next(), Next()),
            "difference" => Members.CallStatic(type, "op_Subtraction", Next(), Next()),
            "addSpan" => Members.Call(Next(), "Add", Span()),
            "subtractSpan" => Members.Call(Next(), "Subtract", Span()),
            "toOffset" => Members.Call(Next(), op, Span()),
            "addTime" => Members.Call(Next(), "Add" + request.Text(), Amount()),
            "multiplyBy" => Members.Call(Next(), "Multiply", Amount()),
            "divideBy" => Members.Call(Next(), "Divide", Amount()),
            "dayOfWeek" => (int)Members.Read(Next(), op),
            "toUnixMilliseconds" => AsInstant(Next()).ToUnixTimeMilliseconds(),
            "toUnixSeconds" => AsInstant(Next()).ToUnixTimeSeconds(),
            "toDateOnly" or "toTimeOnly" => ConvertTo(Values.TypeNamed(op == "toDateOnly" ? "dateonly" : "timeonly"), Next()),
            "toDateTime" => Members.Call(Next(), op, ConvertTo(Values.TypeNamed("timeonly"), Span())),
            "toDateTimeOffset" => new DateTimeOffset((DateTime)Next()),
            "atOffset" => new DateTimeOffset((DateTime)Next(), Span()),
            "dateTimeFormats" => AllFormats((DateTime)Next(), request.OptionalText(), Cultures.ReadName(request)),
            "fromUnits" => Members.CallStatic(type, "From" + request.Text(), Amount()),
            "fromOADate" => DateTime.FromOADate((double)Amount()),
            "fromDayNumber" => Members.CallStatic(type, op, request.Int32()),
            "fromTicks" => Members.Construct(type, Int64()),
            "fromParts" => Members.Construct(type, [.. request.Int32List().Cast<object>()]),
            "fromUnixSeconds" => DateTimeOffset.FromUnixTimeSeconds(Int64()),
            "fromUnixMilliseconds" when typeName == "datetime" => DateTimeOffset.FromUnixTimeMilliseconds(Int64()).UtcDateTime,
            "fromUnixMilliseconds" => DateTimeOffset.FromUnixTimeMilliseconds(Int64()),
            _ => Members.Read(Next(), op),
        };

        object Next() => request.Value<object>(typeName);
        object Amount() => request.Value<object>(request.Text());
        TimeSpan Span() => request.Value<TimeSpan>("timespan");
        long Int64() => request.Value<long>("int64");
    }

    private static DateTimeOffset AsInstant(object value) => value switch
    {
        DateTime { Kind: DateTimeKind.Local } local => new DateTimeOffset(local),
        DateTime date => new DateTimeOffset(date.Ticks, TimeSpan.Zero),
        _ => (DateTimeOffset)value,
    };

    private static object ConvertTo(Type type, object value) => Members.CallStatic(type, "From" + value.GetType().Name, value);

    private static string AllFormats(DateTime date, string? format, CultureInfo culture) =>
        string.Join("\n", format is null ? date.GetDateTimeFormats(culture) : date.GetDateTimeFormats(format[0], culture));
}
