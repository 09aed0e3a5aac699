using System.Reflection;

namespace ThermalBridge;

/// <summary>The checkout, for tests that read its files.</summary>
internal static class Repository
{
    public static string Root { get; } = typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(item => item.Key == "RepositoryRoot").Value!;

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
