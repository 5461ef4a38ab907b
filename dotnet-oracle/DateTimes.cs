using System;
#if NETCOREAPP
using System.Text.Json;
#endif

namespace Parity;

internal static class DateTimes
{
    public static object Call(string op, Request request)
    {
        return op switch
        {
            "compare" => Math.Sign(DateTime.Compare(Next(), Next())),
            "equals" => Next() == Next(),
            "ticks" => Next().Ticks,
            "year" => Next().Year,
            "month" => Next().Month,
            "day" => Next().Day,
            "hour" => Next().Hour,
            "minute" => Next().Minute,
            "second" => Next().Second,
            "millisecond" => Next().Millisecond,
            "dayOfWeek" => (int)Next().DayOfWeek,
            "dayOfYear" => Next().DayOfYear,
            "date" => Next().Date,
            "toOADate" => Next().ToOADate(),
            "toFileTimeUtc" => Next().ToFileTimeUtc(),
            "toUnixMilliseconds" => new DateTimeOffset(Next().Ticks, TimeSpan.Zero).ToUnixTimeMilliseconds(),
            "fromUnixMilliseconds" => DateTimeOffset.FromUnixTimeMilliseconds(request.Value<long>("int64")).UtcDateTime,
            "fromTicks" => new DateTime(request.Value<long>("int64")),
            "fromParts" => FromParts(request.Int32List()),
            "addTime" => Add(Next(), request.Text(), request),
#if NETCOREAPP
            "toJson" => JsonSerializer.Serialize(Next()).Trim('"'),
            "fromJson" => FromJson(request.Text()),
#endif
            _ => throw new UnanswerableException($"this runtime has no operation {op} for DateTime"),
        };

        DateTime Next() => request.Value<DateTime>("datetime");
    }

    private static DateTime FromParts(int[] parts) =>
        new(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5], parts[6]);

    private static DateTime Add(DateTime date, string unit, Request amount) => unit switch
    {
        "years" => date.AddYears(amount.Int32()),
        "months" => date.AddMonths(amount.Int32()),
        "days" => date.AddDays(amount.Value<double>("double")),
        "hours" => date.AddHours(amount.Value<double>("double")),
        "minutes" => date.AddMinutes(amount.Value<double>("double")),
        "seconds" => date.AddSeconds(amount.Value<double>("double")),
        "milliseconds" => date.AddMilliseconds(amount.Value<double>("double")),
        "ticks" => date.AddTicks(amount.Value<long>("int64")),
        _ => throw new UnanswerableException($"the oracle has no unit {unit}"),
    };

#if NETCOREAPP
    // Text with an offset reads as kind Local, which cases spell as the same instant in UTC.
    private static DateTime FromJson(string text)
    {
        using var document = JsonDocument.Parse($"\"{text}\"");
        var date = document.RootElement.GetDateTime();
        return date.Kind == DateTimeKind.Local ? date.ToUniversalTime() : date;
    }
#endif
}
