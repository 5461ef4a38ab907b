using System;
using System.Globalization;
using System.IO;
using System.Reflection;
using System.Text;

namespace Parity;

/// <summary>Says which runtime it is, then answers one request a line until its input ends.</summary>
internal static class Program
{
    private const int BufferBytes = 1 << 16;

    private static void Main()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        using var input = new StreamReader(Console.OpenStandardInput(), Encoding.ASCII, false, BufferBytes);
        using var output = new StreamWriter(Console.OpenStandardOutput(), Encoding.ASCII, BufferBytes);

        Wire.WriteLine(output, "ok", Identity.Describe());
        output.Flush();
        while (input.ReadLine() is string line)
        {
            // A blank line ends a batch.
            if (line.Length == 0)
            {
                output.Flush();
            }
            else
            {
                Answer(new Request(line), output);
            }
        }
    }

    private static void Answer(Request request, TextWriter output)
    {
        try
        {
            Wire.WriteLine(output, "ok", Operations.Call(request));
        }
        catch (Exception exception) when (exception is UnanswerableException or OutOfMemoryException)
        {
            Wire.WriteLine(output, "unsupported", exception is OutOfMemoryException ? "the oracle ran out of memory" : exception.Message);
        }
        catch (Exception exception)
        {
            Wire.WriteLine(output, "error", (exception is TargetInvocationException { InnerException: { } thrown } ? thrown : exception).GetType().Name);
        }
    }
}

/// <summary>The oracle cannot make the call, as opposed to .NET throwing from it.</summary>
internal sealed class UnanswerableException(string reason) : Exception(reason);
