using System;
using System.Collections.Generic;
using System.Linq;

namespace Parity;

/// <summary>Just enough JSON to describe a runtime or a culture: net48 has no System.Text.Json.</summary>
internal static class Json
{
    public static string Object(IEnumerable<(string Name, string Json)> members) =>
        "{" + string.Join(",", members.Select(member => $"{Of(member.Name)}:{member.Json}")) + "}";

    public static string Of(object value) => value switch
    {
        string text => "\"" + string.Concat(text.Select(unit => $"\\u{(int)unit:x4}")) + "\"",
        Array items => "[" + string.Join(",", items.Cast<object>().Select(Of)) + "]",
        _ => Values.Write(value),
    };
}
