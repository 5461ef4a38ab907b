using System;
using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices;

namespace Parity;

/// <summary>Which runtime this is, and which ICU it has loaded.</summary>
internal static class Identity
{
    public static string Describe() => Json.Object([
        ("runtime", Json.Of(RuntimeInformation.FrameworkDescription)),
        ("icu", Json.Of(IcuVersion())),
    ]);

    // No public API tells this. The runtime's own binding packs the four parts into an int.
    private static string IcuVersion()
    {
        _ = CultureInfo.GetCultureInfo("en").NumberFormat;
        var binding = typeof(object).Assembly
            .GetType("Interop+Globalization")
            ?.GetMethod("GetICUVersion", BindingFlags.NonPublic | BindingFlags.Static);
        return binding?.Invoke(null, null) is int packed and not 0
            ? new Version(packed >> 24, (packed >> 16) & 0xFF, (packed >> 8) & 0xFF, packed & 0xFF).ToString()
            : "none";
    }
}
