namespace ThermalBridge.BoardTime;

/// <summary>Counts what the firmware runs, and charges it to the chip's clock.</summary>
public static class Meter
{
    private const int ProfileRows = 40;

    private static readonly Dictionary<string, Cost> ByMethod = [];

    // Simulators and scenarios use the library too, and their work is not the chip's.
    [ThreadStatic]
    private static Scheduler? _scheduler;

    internal static bool IsProfiling { get; set; }

    /// <summary>All that has run since <see cref="Reset"/>.</summary>
    internal static Cost Total { get; private set; }

    /// <summary>The woven code calls this before each straight run of IL.</summary>
    public static void Charge(string method, int instructions, int calls, int objects)
    {
        if (_scheduler is not Scheduler scheduler)
        {
            return;
        }

        var cost = new Cost(instructions, calls, objects);
        Total += cost;
        if (IsProfiling)
        {
            ByMethod[method] = ByMethod.GetValueOrDefault(method) + cost;
        }

        scheduler.RunCode(cost.Nanoseconds);
    }

    /// <summary>Charges what this thread runs from now on to a chip, or to none. Returns the one before.</summary>
    internal static Scheduler? ChargeTo(Scheduler? scheduler)
    {
        Scheduler? former = _scheduler;
        _scheduler = scheduler;
        return former;
    }

    internal static void Reset()
    {
        Total = default;
        ByMethod.Clear();
    }

    /// <summary>Each method's own cost. A call counts for the caller, and so does all that upstream does in it.</summary>
    internal static void PrintProfile()
    {
        if (ByMethod.Count == 0)
        {
            return;
        }

        Console.WriteLine($"    {"ms",9}{"IL",11}{"calls",9}{"objects",9}");
        foreach ((string method, Cost cost) in ByMethod.OrderByDescending(row => row.Value.Nanoseconds).Take(ProfileRows)
            .Append(new("(all)", Total)))
        {
            Console.WriteLine(
                $"    {cost.Nanoseconds / 1e6,9:0.0}{cost.Instructions,11}{cost.Calls,9}{cost.Objects,9}  {method}");
        }

        ByMethod.Clear();
    }
}
