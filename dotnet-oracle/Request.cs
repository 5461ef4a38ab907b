using System.Globalization;

namespace Parity;

/// <summary>The fields of one line, read in order.</summary>
internal sealed class Request(string line)
{
    private readonly string[] fields = line.Split('\t');
    private int next;

    public string Text() => Wire.Unescape(fields[next++]);

    public string? OptionalText()
    {
        var field = fields[next++];
        return field == Wire.Missing ? null : Wire.Unescape(field);
    }

    public int Int32() => ToInt32(Text());

    public int? OptionalInt32() => OptionalText() is string text ? ToInt32(text) : null;

    public int[] Int32List() => ToInt32List(Text());

    public object? Value(string type) => Values.Read(type, Text());

    public T Value<T>(string type) => (T)Value(type)!;

    public static int ToInt32(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    public static int[] ToInt32List(string text) =>
        text.Length == 0 ? [] : System.Array.ConvertAll(text.Split(','), ToInt32);
}
