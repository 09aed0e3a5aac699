namespace ThermalBridge.BoardTime;

/// <summary>Runs the chosen scenarios, and prints each figure beside its target.</summary>
internal static class Report
{
    private const string ProfileOption = "--profile";

    public static int Run(string[] arguments)
    {
        Scenario[] all = [.. typeof(Scenario).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Scenario)) && !type.IsAbstract)
            .Select(type => (Scenario)Activator.CreateInstance(type)!)
            .OrderBy(scenario => scenario.Name, StringComparer.Ordinal)];
        string[] names = [.. arguments.Where(argument => argument != ProfileOption)];
        if (names.Except(all.Select(scenario => scenario.Name)).Any())
        {
            Console.Error.WriteLine($"usage: tests/board-time.sh [{ProfileOption}] [SCENARIO...]");
            Console.Error.WriteLine($"scenarios: {string.Join(' ', all.Select(scenario => scenario.Name))}");
            return 2;
        }

        Meter.IsProfiling = arguments.Contains(ProfileOption);
        WovenContext.RunStaticConstructors();
        Console.WriteLine($"Modelled times, not a board's: {Cost.Rates}.");
        int misses = all.Where(scenario => names.Length == 0 || names.Contains(scenario.Name)).Sum(Print);
        Console.WriteLine(misses == 0 ? "\nEvery target is met." : $"\nMissed: {misses}.");
        return misses == 0 ? 0 : 1;
    }

    /// <summary>Returns how many targets the scenario missed.</summary>
    private static int Print(Scenario scenario)
    {
        int misses = 0;
        Console.WriteLine($"\n{scenario.Name}");
        try
        {
            foreach (Figure figure in scenario.Run())
            {
                string verdict = figure.IsMet ? "" : "MISSED";
                Console.WriteLine(
                    $"  {figure.Board,-19}{figure.Name,-58}{figure.Value,13}   {figure.Target,-16}{verdict}".TrimEnd());
                Meter.PrintProfile();
                misses += figure.IsMet ? 0 : 1;
            }
        }
        catch (ScenarioFailedException failure)
        {
            Console.WriteLine($"  FAILED: {failure.Message}");
            misses++;
        }

        return misses;
    }
}
