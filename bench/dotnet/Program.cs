// Times .NET on the inputs of bench/library.ts. For each row's name on stdin it prints nanoseconds a call.
using System.Diagnostics;

var texts = Console.ReadLine()!.Split(' ');
var doubles = Array.ConvertAll(texts, double.Parse);
var money = Array.ConvertAll(texts, decimal.Parse);
var wide = Array.ConvertAll(Console.ReadLine()!.Split(' '), decimal.Parse);
var count = texts.Length;

while (Console.ReadLine() is string row)
{
    Console.WriteLine(row switch
    {
        "double F2" => Time(i => doubles[i].ToString("F2")),
        "double N2" => Time(i => doubles[i].ToString("N2")),
        "double #,##0.00" => Time(i => doubles[i].ToString("#,##0.00")),
        "double G" => Time(i => doubles[i].ToString("G")),
        "double E6" => Time(i => doubles[i].ToString("E6")),
        "composite" => Time(i => string.Format("{0,14:N2} | {1:F1}", doubles[i], doubles[i ^ 1])),
        "decimal N2" => Time(i => money[i].ToString("N2")),
        "decimal parse" => Time(i => decimal.Parse(texts[i])),
        "decimal toString" => Time(i => money[i].ToString()),
        "decimal add" => Time(i => money[i] + money[i ^ 1]),
        "decimal multiply" => Time(i => money[i] * money[i ^ 1]),
        "decimal divide" => Time(i => money[i] / money[i ^ 1]),
        "wide add" => Time(i => wide[i] + wide[i ^ 1]),
        "wide multiply" => Time(i => wide[i] * wide[i ^ 1]),
        "wide divide" => Time(i => wide[i] / wide[i ^ 1]),
        _ => throw new ArgumentException($"There is no row {row}."),
    });
}

// The median pass over all inputs. It is asked many times, and the JIT settles during the first few.
double Time<T>(Func<int, T> work)
{
    var results = new T[count];
    var passes = new List<double>();
    for (var total = Stopwatch.StartNew(); total.ElapsedMilliseconds < 75;)
    {
        var start = Stopwatch.GetTimestamp();
        for (var i = 0; i < count; i++)
        {
            results[i] = work(i);
        }
        if (total.ElapsedMilliseconds > 15)
        {
            passes.Add(Stopwatch.GetElapsedTime(start).TotalNanoseconds / count);
        }
    }
    passes.Sort();
    return passes[passes.Count / 2];
}
