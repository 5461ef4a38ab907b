using System;
using System.Globalization;
using System.IO;
using System.Text;

namespace Parity;

/// <summary>
/// Lines of tab-separated ASCII fields. Any other UTF-16 unit, and the backslash itself, travels as a
/// backslash and four hex digits, so a lone surrogate survives. A backslash alone is a missing field.
/// </summary>
internal static class Wire
{
    public const string Missing = "\\";

    public static void WriteLine(TextWriter output, string status, string text)
    {
        output.Write(status);
        output.Write('\t');
        foreach (var unit in text)
        {
            if (unit is >= ' ' and <= '~' and not '\\')
            {
                output.Write(unit);
            }
            else
            {
                output.Write('\\');
                output.Write(((int)unit).ToString("x4", CultureInfo.InvariantCulture));
            }
        }
        output.Write('\n');
    }

    public static string Unescape(string field)
    {
        if (field.IndexOf('\\') < 0)
        {
            return field;
        }
        var text = new StringBuilder(field.Length);
        for (var index = 0; index < field.Length; index++)
        {
            if (field[index] == '\\')
            {
                text.Append((char)Convert.ToInt32(field.Substring(index + 1, 4), 16));
                index += 4;
            }
            else
            {
                text.Append(field[index]);
            }
        }
        return text.ToString();
    }
}
