using System;
using System.Collections.Generic;
using System.Linq;

namespace Parity;

/// <summary>A custom formatter that shows the format it is given for some arguments, and declines the others.</summary>
internal sealed class EchoingFormatter(IFormatProvider culture, IEnumerable<object?> taken) : IFormatProvider, ICustomFormatter
{
    public object? GetFormat(Type? type) => type == typeof(ICustomFormatter) ? this : culture.GetFormat(type);

    public string Format(string? format, object? argument, IFormatProvider? provider) =>
        taken.Any(other => ReferenceEquals(other, argument)) ? $"<{format ?? "none"}>" : null!;
}
