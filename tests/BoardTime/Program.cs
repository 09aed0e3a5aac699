using System.Reflection;

namespace ThermalBridge.BoardTime;

internal static class Program
{
    /// <summary>Runs the report in a second copy of this program, which sees the firmware with its counters woven in.</summary>
    private static int Main(string[] arguments)
    {
        if (typeof(Program).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()?.Configuration != "Release")
        {
            Console.Error.WriteLine("Only optimised code is worth counting: use tests/board-time.sh, or build with -c Release.");
            return 2;
        }

        Assembly copy = new WovenContext().LoadFromAssemblyPath(typeof(Program).Assembly.Location);
        MethodInfo run = copy.GetType(typeof(Report).FullName!)!.GetMethod(nameof(Report.Run))!;
        return run.CreateDelegate<Func<string[], int>>()(arguments);
    }
}
