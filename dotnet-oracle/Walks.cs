using System;
using System.Globalization;
using System.Numerics;

namespace Parity;

/// <summary>Formats consecutive values, and answers with one hash. The counterpart of harness/sweep/domain.ts.</summary>
internal static class Walks
{
    public static string Walk(string type, Request request)
    {
        var origin = request.Value(type);
        var valueAt = ValuesFrom(type, origin, BigInteger.Parse(request.Text(), CultureInfo.InvariantCulture));
        var count = request.Int32();
        var format = request.OptionalText();
        var culture = Cultures.ReadName(request);
        var hash = new AnswerHash();
        for (var offset = 0; offset < count; offset++)
        {
            var value = valueAt(offset);
            try
            {
                hash.AddText(value.ToString(format, culture));
            }
            catch (Exception exception) when (exception is not OutOfMemoryException)
            {
                hash.AddError(exception.GetType().Name);
            }
        }
        return hash.ToString();
    }

    private static Func<int, IFormattable> ValuesFrom(string type, object? origin, BigInteger first)
    {
        var start = first >= long.MinValue && first <= long.MaxValue ? (long)first : 0;
        return origin switch
        {
            double => offset => BitConverter.Int64BitsToDouble(BitsAt(start + offset, long.MaxValue)),
#if NETCOREAPP
            float => offset => BitConverter.Int32BitsToSingle((int)BitsAt(start + offset, int.MaxValue)),
#else
            float => offset => BitConverter.ToSingle(BitConverter.GetBytes((int)BitsAt(start + offset, int.MaxValue)), 0),
#endif
#if NET7_0_OR_GREATER
            Half => offset => BitConverter.Int16BitsToHalf((short)BitsAt(start + offset, short.MaxValue)),
#endif
#if NET6_0_OR_GREATER
            DateOnly day => offset => day.AddDays((int)start + offset),
#endif
            DateTime time => offset => time.AddTicks((start + offset) * TimeSpan.TicksPerDay),
            decimal zero => offset => WithScaleOf(zero, (decimal)(first + offset)),
            int => offset => (int)(start + offset),
            uint => offset => (uint)(start + offset),
            _ => offset => (IFormattable)Values.Read(type, (first + offset).ToString(CultureInfo.InvariantCulture))!,
        };
    }

    // Below zero the places count down from -1, which is minus zero.
    private static long BitsAt(long place, long magnitudeMask) => place < 0 ? place ^ magnitudeMask : place;

    private static decimal WithScaleOf(decimal zero, decimal coefficient)
    {
        var bits = decimal.GetBits(coefficient);
        return new decimal(bits[0], bits[1], bits[2], coefficient < 0, (byte)(decimal.GetBits(zero)[3] >> 16));
    }
}
