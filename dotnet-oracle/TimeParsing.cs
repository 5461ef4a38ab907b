using System;
using System.Globalization;

namespace Parity;

internal static class TimeParsing
{
    public static object Parse(string type, Request request)
    {
        Zones.Enter();
        var (text, styles) = (request.Text(), (DateTimeStyles)(request.OptionalInt32() ?? 0));
        var culture = Cultures.ReadName(request);
        return type switch
        {
            "datetime" => DateTime.Parse(text, culture, styles),
            "datetimeoffset" => DateTimeOffset.Parse(text, culture, styles),
            "timespan" => TimeSpan.Parse(text, culture),
#if NET6_0_OR_GREATER
            "dateonly" => DateOnly.Parse(text, culture, styles),
            "timeonly" => TimeOnly.Parse(text, culture, styles),
#endif
            _ => throw Values.Missing(type),
        };
    }

    /// <summary>With one format or with an array of them, which are overloads with rules of their own.</summary>
    public static object ParseExact(string type, Request request, bool takesMany)
    {
        Zones.Enter();
        var text = request.Text();
        var formats = new string[takesMany ? request.Int32() : 1];
        for (var index = 0; index < formats.Length; index++)
        {
            formats[index] = request.Text();
        }
        var styles = request.OptionalInt32() ?? 0;
        var culture = Cultures.ReadName(request);
        return type switch
        {
            "datetime" => With(DateTime.ParseExact, DateTime.ParseExact, (DateTimeStyles)styles),
            "datetimeoffset" => With(DateTimeOffset.ParseExact, DateTimeOffset.ParseExact, (DateTimeStyles)styles),
            "timespan" => With(TimeSpan.ParseExact, TimeSpan.ParseExact, (TimeSpanStyles)styles),
#if NET6_0_OR_GREATER
            "dateonly" => With(DateOnly.ParseExact, DateOnly.ParseExact, (DateTimeStyles)styles),
            "timeonly" => With(TimeOnly.ParseExact, TimeOnly.ParseExact, (DateTimeStyles)styles),
#endif
            _ => throw Values.Missing(type),
        };

        object With<T, TStyles>(Func<string, string, IFormatProvider, TStyles, T> one, Func<string, string[], IFormatProvider, TStyles, T> many, TStyles given)
            where T : struct => takesMany ? many(text, formats, culture, given) : one(text, formats[0], culture, given);
    }
}
