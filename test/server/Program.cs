// A back end on ASP.NET Core's default settings, which checks what a front end sends back to it.
using System.Globalization;
using ProtoBuf;

var app = WebApplication.Create(args);
var random = new Random(1);
var invoices = Enumerable.Range(0, 300).Select(_ => NewInvoice()).ToArray();

app.MapGet("/invoices", () => invoices);

// Answers with what differs. A record's Equals would overlook a scale, a kind and an offset.
app.MapPost("/totals", (Totalled[] posted) =>
    invoices.Select(invoice => Show(new Totalled(invoice, TotalOf(invoice), invoice.Issued.Add(invoice.Term))))
        .Zip(posted.Select(Show))
        .Where(pair => pair.First != pair.Second)
        .Select(pair => $"{pair.First} came back as {pair.Second}")
        .Concat(posted.Length == invoices.Length ? [] : ["some are missing"]));

app.MapGet("/dates/{name}", (string name) => CultureInfo.GetCultureInfo(name).DateTimeFormat);
app.MapGet("/dates/{name}/long", (string name) => new DateTime(2024, 3, 7).ToString("D", CultureInfo.GetCultureInfo(name)));

// protobuf-net writes a decimal, and reads the same bytes as the three fields of bcl.Decimal; or the other way round.
app.MapPost("/protobuf/fields", (int[][] bits) => bits.Select(words => Serializer.ChangeType<Box<decimal>, Box<Fields>>(new(new decimal(words))).Value));
app.MapPost("/protobuf/bits", (Fields[] all) => all.Select(fields => decimal.GetBits(Serializer.ChangeType<Box<Fields>, Box<decimal>>(new(fields)).Value)));

app.Run();

Invoice NewInvoice() => new(
    random.NextInt64(long.MinValue, long.MaxValue),
    new DateTimeOffset(NewDate(DateTimeKind.Unspecified), TimeSpan.FromMinutes(15 * random.Next(-56, 57))),
    NewDate(random.Next(2) == 0 ? DateTimeKind.Utc : DateTimeKind.Unspecified),
    DateOnly.FromDateTime(NewDate(DateTimeKind.Unspecified)),
    TimeOnly.FromDateTime(NewDate(DateTimeKind.Unspecified)),
    TimeSpan.FromTicks(random.NextInt64(-TimeSpan.TicksPerDay, 90 * TimeSpan.TicksPerDay)),
    random.NextDouble() * Math.Pow(10, random.Next(-30, 30)),
    [.. Enumerable.Range(0, random.Next(5)).Select(_ => new Line($"\"é\" <{random.Next()}>", random.Next(1, 500), NewAmount(), random.Next(3) == 0 ? null : random.Next(1000) / 1000m))]);

DateTime NewDate(DateTimeKind kind)
{
    var ticks = random.NextInt64(new DateTime(1900, 1, 1).Ticks, new DateTime(2100, 1, 1).Ticks);
    return new DateTime(ticks - ticks % (long)Math.Pow(10, random.Next(10)), kind);
}

decimal NewAmount() => new(random.Next(), random.Next(3) == 0 ? 0 : random.Next(), random.Next(3) == 0 ? random.Next(1000) : 0, random.Next(9) == 0, (byte)random.Next(7));

decimal TotalOf(Invoice invoice) => invoice.Lines.Sum(line => Math.Round(line.Price * line.Quantity * (1 - (line.Discount ?? 0)), 2));

string Show(Totalled totalled)
{
    var (invoice, total, expires) = totalled;
    var lines = invoice.Lines.Select(line => FormattableString.Invariant($"{line.Name} {line.Quantity} {line.Price} {line.Discount}"));
    return FormattableString.Invariant(
        $"{invoice.Id} {invoice.Issued:o} {invoice.Created:o} {invoice.Due:o} {invoice.Cutoff:o} {invoice.Term} {invoice.Rate:R} {string.Join(";", lines)} {total} {expires:o}");
}

internal sealed record Invoice(long Id, DateTimeOffset Issued, DateTime Created, DateOnly Due, TimeOnly Cutoff, TimeSpan Term, double Rate, Line[] Lines);

internal sealed record Line(string Name, int Quantity, decimal Price, decimal? Discount);

internal sealed record Totalled(Invoice Invoice, decimal Total, DateTimeOffset Expires);

[ProtoContract(SkipConstructor = true)]
internal sealed record Box<T>([property: ProtoMember(1, IsRequired = true)] T Value);

[ProtoContract(SkipConstructor = true)]
internal sealed record Fields([property: ProtoMember(1)] ulong Lo, [property: ProtoMember(2)] uint Hi, [property: ProtoMember(3)] uint SignScale);
