using System;

namespace Parity;

internal static class Decimals
{
    public static object Call(string op, Request request)
    {
        return op switch
        {
            "add" => Next() + Next(),
            "subtract" => Next() - Next(),
            "multiply" => Next() * Next(),
            "divide" => Next() / Next(),
            "remainder" => Next() % Next(),
            "compare" => Math.Sign(decimal.Compare(Next(), Next())),
            "equals" => Next() == Next(),
            "min" => Math.Min(Next(), Next()),
            "max" => Math.Max(Next(), Next()),
            "negate" => -Next(),
            "abs" => Math.Abs(Next()),
            "floor" => Math.Floor(Next()),
            "ceiling" => Math.Ceiling(Next()),
            "truncate" => Math.Truncate(Next()),
            "getBits" => decimal.GetBits(Next()),
            "fromBits" => new decimal(request.Int32List()),
            "fromParts" => FromParts(request.Int32List()),
            _ => throw new UnanswerableException($"the oracle has no operation {op} for decimal"),
        };

        decimal Next() => request.Value<decimal>("decimal");
    }

    private static decimal FromParts(int[] parts) => new(parts[0], parts[1], parts[2], parts[3] != 0, (byte)parts[4]);
}
