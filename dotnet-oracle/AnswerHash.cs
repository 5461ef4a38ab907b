using System.Globalization;

namespace Parity;

/// <summary>The counterpart of harness/sweep/hash.ts, which says why it is made this way.</summary>
internal sealed class AnswerHash
{
    private const uint EndOfText = 0x10000;
    private const uint EndOfError = 0x10001;

    private uint low = 0x243f6a88;
    private uint high = 0x13198a2e;

    public void AddText(string text) => Add(text, EndOfText);

    public void AddError(string name) => Add(name, EndOfError);

    public override string ToString() =>
        high.ToString("x8", CultureInfo.InvariantCulture) + low.ToString("x8", CultureInfo.InvariantCulture);

    private void Add(string text, uint end)
    {
        var (a, b) = (low, high);
        for (var index = 0; index <= text.Length; index++)
        {
            a = (a ^ (index < text.Length ? text[index] : end)) * 0x9e3779b1;
            a = ((a << 15) | (a >> 17)) + b;
            b = (b ^ a) * 0x85ebca77;
            b = (b << 13) | (b >> 19);
        }
        (low, high) = (a, b);
    }
}
