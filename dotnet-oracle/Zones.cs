using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;

namespace Parity;

/// <summary>
/// Makes a case's zone the local one. .NET has no call for that, and reads TZ only on Unix, so the zone goes straight
/// into the field that <see cref="TimeZoneInfo.Local"/> is kept in.
/// </summary>
internal static class Zones
{
    private const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    // Not TimeZoneInfo.Utc itself, in which a local time would get the kind Utc.
    private static readonly Dictionary<string, TimeZoneInfo> Found = new()
    {
        [""] = TimeZoneInfo.CreateCustomTimeZone("UTC", TimeSpan.Zero, "UTC", "UTC"),
    };

    private static readonly DateTime[] Seasons = [new(2020, 1, 15, 0, 0, 0, DateTimeKind.Utc), new(2020, 7, 15, 0, 0, 0, DateTimeKind.Utc)];

    private static string wanted = "";
    private static string? entered;

    /// <summary>The zone of the request at hand, which is empty for UTC.</summary>
    public static void Want(string name) => wanted = name;

    public static bool IsNamed => wanted.Length > 0;

    /// <summary>To be called before anything that may read the local zone.</summary>
    public static void Enter()
    {
        if (entered == wanted)
        {
            return;
        }
        entered = null;
        var zone = Find(wanted);
        TimeZoneInfo.ClearCachedData();
        Store(zone);
        if (!TimeZoneInfo.Local.HasSameRules(zone) || Seasons.Any(instant => instant.ToLocalTime() - instant != zone.GetUtcOffset(instant)))
        {
            throw new UnanswerableException($"the oracle cannot leave this machine's time zone for {zone.Id}");
        }
        entered = wanted;
    }

    private static TimeZoneInfo Find(string name)
    {
        try
        {
            var zone = Found.TryGetValue(name, out var known) ? known : TimeZoneInfo.FindSystemTimeZoneById(name);
            return Found[name] = ReferenceEquals(zone, TimeZoneInfo.Utc) ? Found[""] : zone;
        }
        catch (Exception exception) when (exception is TimeZoneNotFoundException or InvalidTimeZoneException)
        {
            throw new UnanswerableException($"this runtime has no time zone {name}");
        }
    }

    private static void Store(TimeZoneInfo zone)
    {
        var cache = typeof(TimeZoneInfo).GetField("s_cachedData", Hidden)?.GetValue(null);
        var holder = cache?.GetType() ?? typeof(TimeZoneInfo);
        // Its names in .NET, in .NET Framework and in Mono.
        var field = holder.GetFields(Hidden).FirstOrDefault(field => field.Name is "_localTimeZone" or "m_localTimeZone" or "local");
        field?.SetValue(cache, zone);
    }
}
