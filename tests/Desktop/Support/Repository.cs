using System.Reflection;

namespace ThermalBridge.Tests;

internal static class Repository
{
    public static string Root { get; } = typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "RepositoryRoot").Value;

    public static string PathOf(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));
}
