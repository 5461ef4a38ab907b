using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Reflection;

namespace Parity;

/// <summary>The provider that a request names, and the culture data of this runtime.</summary>
internal static class Cultures
{
    private static readonly Dictionary<string, Action<NumberFormatInfo, string>> Setters = [];

    /// <summary>Reads a culture name, a count of overrides, and a name and value for each.</summary>
    public static IFormatProvider Read(Request request)
    {
        var culture = ReadName(request);
        var overrides = request.Int32();
        if (overrides == 0)
        {
            return culture;
        }
        var numbers = (NumberFormatInfo)culture.NumberFormat.Clone();
        for (var index = 0; index < overrides; index++)
        {
            var property = request.Text();
            if (!Setters.TryGetValue(property, out var set))
            {
                Setters[property] = set = SetterOf(property);
            }
            set(numbers, request.Text());
        }
        return new Customized(culture, numbers);
    }

    public static CultureInfo ReadName(Request request) => Named(request.OptionalText() ?? "");

    public static string Names() =>
        string.Join(",", CultureInfo.GetCultures(CultureTypes.AllCultures).Select(culture => culture.Name));

    public static string Describe(string name)
    {
        var culture = Named(name);
        return Json.Object([
            ("name", Json.Of(culture.Name)),
            ("numberFormat", Json.Object(DataOf(culture.NumberFormat))),
            ("dateTimeFormat", Describe(culture, culture.DateTimeFormat)),
        ]);
    }

    /// <summary>The range of a culture's calendar, and the length of every month in it.</summary>
    public static string DescribeCalendar(string cultureName)
    {
        var calendar = Named(cultureName).DateTimeFormat.Calendar;
        var (first, last) = (calendar.MinSupportedDateTime, calendar.MaxSupportedDateTime);
        var firstYear = calendar.GetYear(first);
        var monthLengths =
            from year in Enumerable.Range(firstYear, calendar.GetYear(last) - firstYear + 1)
            from month in Enumerable.Range(1, calendar.GetMonthsInYear(year))
            select calendar.GetDaysInMonth(year, month);
        return Json.Object([
            ("name", Json.Of(calendar.GetType().Name)),
            ("firstYear", Json.Of(firstYear)),
            ("firstDay", Json.Of((first - DateTime.MinValue).Days)),
            ("lastDay", Json.Of((last - DateTime.MinValue).Days)),
            ("monthLengths", Json.Of(monthLengths.ToArray())),
        ]);
    }

    private static string Describe(CultureInfo culture, DateTimeFormatInfo dates)
    {
        List<(string, string)> members = [
            .. DataOf(dates),
            ("calendar", Json.Of(dates.Calendar.GetType().Name)),
            ("eraName", Json.Of(dates.GetEraName(Calendar.CurrentEra))),
            ("abbreviatedEraName", Json.Of(dates.GetAbbreviatedEraName(Calendar.CurrentEra))),
            ("twoDigitYearMax", Json.Of(dates.Calendar.TwoDigitYearMax)),
            ("decimalSeparator", Json.Of(culture.NumberFormat.NumberDecimalSeparator)),
            ("otherShortDatePatterns", OtherPatterns('d')),
            ("otherLongDatePatterns", OtherPatterns('D')),
            ("otherShortTimePatterns", OtherPatterns('t')),
            ("otherLongTimePatterns", OtherPatterns('T')),
            ("otherYearMonthPatterns", OtherPatterns('y')),
        ];
        // Mono does not offer the Gregorian calendar in every culture.
        if (dates.Calendar is not GregorianCalendar && culture.OptionalCalendars.OfType<GregorianCalendar>().Any())
        {
            var gregorian = (DateTimeFormatInfo)dates.Clone();
            gregorian.Calendar = new GregorianCalendar();
            members.Add(("gregorian", Describe(culture, gregorian)));
        }
        return Json.Object(members);

        string OtherPatterns(char format) => Json.Of(dates.GetAllDateTimePatterns(format).Skip(1).ToArray());
    }

    private static CultureInfo Named(string name)
    {
        try
        {
            return name.Length == 0 ? CultureInfo.InvariantCulture : CultureInfo.GetCultureInfo(name);
        }
        catch (CultureNotFoundException)
        {
            throw new UnanswerableException($"this runtime has no culture {name}");
        }
    }

    // Through a delegate, so that the setter's own exception comes out unwrapped.
    private static Action<NumberFormatInfo, string> SetterOf(string name)
    {
        var property = typeof(NumberFormatInfo).GetProperty(name, BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase)!;
        return property.PropertyType == typeof(int) ? From(Request.ToInt32)
            : property.PropertyType == typeof(int[]) ? From(Request.ToInt32List)
            : From(text => text);

        Action<NumberFormatInfo, string> From<T>(Func<string, T> read)
        {
            var set = (Action<NumberFormatInfo, T>)property.SetMethod!.CreateDelegate(typeof(Action<NumberFormatInfo, T>));
            return (numbers, text) => set(numbers, read(text));
        }
    }

    private static IEnumerable<(string, string)> DataOf(object info) =>
        from property in info.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
        let value = property.GetValue(info)
        where value is string or int or Array
        select (property.Name, Json.Of(value));

    /// <summary>A culture with other number data, which is much cheaper to make than a clone of it all.</summary>
    private sealed class Customized(CultureInfo culture, NumberFormatInfo numbers) : IFormatProvider
    {
        public object? GetFormat(Type? type) => type == typeof(NumberFormatInfo) ? numbers : culture.GetFormat(type);
    }
}
