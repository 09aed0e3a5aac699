using System.Reflection;

namespace ThermalBridge.HardwareTests;

internal static class Repository
{
    private static readonly string Root =
        typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "RepositoryRoot").Value!;

    public static string PathOf(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath.Replace('\\', '/')));

    /// <summary>The folder of nanoFramework's real assemblies. Without one the calling test is skipped.</summary>
    public static string UpstreamLibraries()
    {
        string? folder = Environment.GetEnvironmentVariable("NANO_LIBS");
        if (string.IsNullOrEmpty(folder))
        {
            Assert.Inconclusive("Not compared with nanoFramework's real assemblies: set NANO_LIBS to a folder that holds them.");
        }

        return folder;
    }
}
