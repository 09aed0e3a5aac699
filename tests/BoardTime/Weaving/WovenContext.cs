using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;

namespace ThermalBridge.BoardTime;

/// <summary>Loads the firmware's assemblies with counters woven in, and the simulators as they are.</summary>
internal sealed class WovenContext : AssemblyLoadContext
{
    private const string Simulators = "ThermalBridge.Simulation";

    private static IEnumerable<string> FirmwareAssemblies => Directory.GetFiles(AppContext.BaseDirectory, "ThermalBridge.*.dll")
        .Select(path => Path.GetFileNameWithoutExtension(path))
        .Except([Simulators, typeof(WovenContext).Assembly.GetName().Name!])
        .Append("DoubledBoards");

    /// <summary>nanoCLR runs them all before Main, and .NET would run each in the middle of some measurement.</summary>
    public static void RunStaticConstructors()
    {
        foreach (Type type in FirmwareAssemblies.SelectMany(name => Assembly.Load(name).GetTypes()))
        {
            RuntimeHelpers.RunClassConstructor(type.TypeHandle);
        }
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        string path = Path.Combine(AppContext.BaseDirectory, $"{assemblyName.Name}.dll");
        if (FirmwareAssemblies.Contains(assemblyName.Name))
        {
            using MemoryStream woven = Weaver.Weave(path);
            return LoadFromStream(woven);
        }

        return assemblyName.Name == Simulators ? LoadFromAssemblyPath(path) : null;
    }
}
