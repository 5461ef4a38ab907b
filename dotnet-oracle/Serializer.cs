using System;
#if NETCOREAPP
using System.Linq;
using System.Text.Json;
#endif

namespace Parity;

/// <summary>System.Text.Json with its default options. A time is a JSON string, of which only the content travels.</summary>
internal static class Serializer
{
#if NETCOREAPP
    public static string ToJson(string type, Request request)
    {
        Zones.Enter();
        var json = JsonSerializer.Serialize(request.Value(type), Values.TypeNamed(type));
        return Times.Has(type) ? JsonSerializer.Deserialize<string>(json)! : json;
    }

    public static object FromJson(string type, Request request)
    {
        Zones.Enter();
        var value = Deserialize(Times.Has(type) ? Quote(request.Text()) : request.Text(), Values.TypeNamed(type));
        // Without a zone, cases spell a local time as the same instant in UTC.
        return value is DateTime { Kind: DateTimeKind.Local } local && !Zones.IsNamed ? local.ToUniversalTime() : value;
    }

    private static object Deserialize(string json, Type type)
    {
        try
        {
            return JsonSerializer.Deserialize(json, type)!;
        }
        catch (NotSupportedException)
        {
            throw new UnanswerableException($"this runtime has no JSON for {type.Name}");
        }
        // The second is for a lone surrogate.
        catch (Exception exception) when (exception is JsonException or ArgumentException)
        {
            throw new FormatException();
        }
    }

    // No more is escaped than must be, since the serializer refuses text that is long as it is written.
    private static string Quote(string text) =>
        $"\"{string.Concat(text.Select(unit => unit is < ' ' or '"' or '\\' ? $"\\u{(int)unit:x4}" : $"{unit}"))}\"";
#else
    public static string ToJson(string type, Request request) => throw Missing();

    public static object FromJson(string type, Request request) => throw Missing();

    private static Exception Missing() => new UnanswerableException("this runtime has no System.Text.Json");
#endif
}
