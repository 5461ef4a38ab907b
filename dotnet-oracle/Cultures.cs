using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Reflection;

namespace Parity;

/// <summary>The provider that a request names, and the culture data of this runtime.</summary>
internal static class Cultures
{
    private static readonly Dictionary<string, PropertyInfo> NumberProperties =
        typeof(NumberFormatInfo).GetProperties().ToDictionary(property => property.Name, StringComparer.OrdinalIgnoreCase);

    /// <summary>Reads a culture name, a count of overrides, and a name and value for each.</summary>
    public static CultureInfo Read(Request request)
    {
        var culture = Named(request.OptionalText() ?? "");
        var overrides = request.Int32();
        if (overrides == 0)
        {
            return culture;
        }
        var copy = (CultureInfo)culture.Clone();
        for (var index = 0; index < overrides; index++)
        {
            Override(copy.NumberFormat, NumberProperties[request.Text()], request.Text());
        }
        return copy;
    }

    public static string Names() =>
        string.Join(",", CultureInfo.GetCultures(CultureTypes.AllCultures).Select(culture => culture.Name));

    public static string Describe(string name)
    {
        var culture = Named(name);
        return Json.Object([
            ("name", Json.Of(culture.Name)),
            ("numberFormat", Json.Object(DataOf(culture.NumberFormat))),
            ("dateTimeFormat", Describe(culture.DateTimeFormat)),
        ]);
    }

    private static string Describe(DateTimeFormatInfo dates)
    {
        List<(string, string)> members = [
            .. DataOf(dates),
            ("calendar", Json.Of(dates.Calendar.GetType().Name)),
            ("eraName", Json.Of(dates.GetEraName(Calendar.CurrentEra))),
        ];
        if (dates.Calendar is not GregorianCalendar)
        {
            var gregorian = (DateTimeFormatInfo)dates.Clone();
            gregorian.Calendar = new GregorianCalendar();
            members.Add(("gregorian", Describe(gregorian)));
        }
        return Json.Object(members);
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

    private static void Override(NumberFormatInfo info, PropertyInfo property, string text)
    {
        if (property.PropertyType == typeof(int))
        {
            Set(Request.ToInt32(text));
        }
        else if (property.PropertyType == typeof(int[]))
        {
            Set(Request.ToInt32List(text));
        }
        else
        {
            Set(text);
        }

        // Through a delegate, so that the setter's own exception comes out unwrapped.
        void Set<T>(T value) => ((Action<T>)property.SetMethod!.CreateDelegate(typeof(Action<T>), info))(value);
    }

    private static IEnumerable<(string, string)> DataOf(object info) =>
        from property in info.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
        let value = property.GetValue(info)
        where value is string or int or Array
        select (property.Name, Json.Of(value));
}
