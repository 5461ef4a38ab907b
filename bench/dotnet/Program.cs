// Times .NET for bench/library.ts, which writes the rows into Rows.cs. The first line on stdin has their inputs.
// Every other has a row's number, and either the milliseconds of a turn or "texts".
global using System.Globalization;
global using System.Numerics;
global using System.Text.Json;
using System.Diagnostics;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
var rows = Rows.For(JsonSerializer.Deserialize<string[][]>(Console.ReadLine()!)!);
while (Console.ReadLine()?.Split(' ') is [var number, var question])
{
    var row = rows[int.Parse(number)];
    row.Pass();
    Console.WriteLine(question == "texts" ? JsonSerializer.Serialize(row.Results as string[]) : Time(row, int.Parse(question)));
}

static double Time(Row row, int turnMs)
{
    var passes = 0;
    var watch = Stopwatch.StartNew();
    for (; passes == 0 || watch.ElapsedMilliseconds < turnMs; passes++)
    {
        row.Pass();
    }
    return watch.Elapsed.TotalNanoseconds / passes / row.Results.Length;
}

record Row(Action Pass, Array Results)
{
    public static Row Of<TValue, TResult>(string[] texts, Converter<string, TValue> read, Func<TValue, TValue, TResult> work)
    {
        var values = Array.ConvertAll(texts, read);
        var results = new TResult[Math.Min(values.Length, 1024)];
        var start = 0;
        return new Row(Pass, results);

        void Pass()
        {
            for (var i = 0; i < results.Length; i++)
            {
                results[i] = work(values[start + i], values[(start + i) ^ 1]);
            }
            start = (start + results.Length) % values.Length;
        }
    }
}

static partial class Rows
{
    // What a row's expression may use.
    internal static readonly CultureInfo invariant = CultureInfo.InvariantCulture;
    internal static readonly CultureInfo german = CultureInfo.GetCultureInfo("de-DE");
    internal static readonly CultureInfo persian = CultureInfo.GetCultureInfo("fa-IR");
    internal static readonly TimeSpan hour = TimeSpan.FromHours(1);

    public static List<Row> For(string[][] texts)
    {
        var rows = new List<Row>();
        Add(rows, texts);
        return rows;
    }

    static partial void Add(List<Row> rows, string[][] texts);
}

[Flags]
enum Access { Read = 1, Write = 2, Run = 4, Delete = 8 }

record Invoice(long id, string customer, DateTime issued, DateOnly due, bool paid, decimal total, List<Line> lines);

record Line(string sku, string description, int quantity, decimal price);
