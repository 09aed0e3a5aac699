using Mono.Cecil;

namespace ThermalBridge.HardwareTests;

[TestClass]
public class DoubleSignatureTests
{
    [TestMethod]
    public void EveryPublicMemberOfADoubleExistsUpstream()
    {
        HashSet<string> real = [.. Directory.GetFiles(Repository.UpstreamLibraries(), "*.dll").SelectMany(PublicMembers)];

        string[] doubled = PublicMembers(typeof(Chip).Assembly.Location);

        Assert.Contains(member => member.Contains("SerialPort::Read(", StringComparison.Ordinal), doubled);
        string[] invented = [.. doubled.Except(real)];
        Assert.IsEmpty(invented, string.Join('\n', invented));
    }

    private static string[] PublicMembers(string assemblyPath)
    {
        using var module = ModuleDefinition.ReadModule(assemblyPath);
        return [.. module.Types.Where(type => type.IsPublic && type.Namespace != "ThermalBridge.Hardware").SelectMany(type =>
            type.Methods.Where(method => method.IsPublic).Select(Describe)
                .Concat(type.Fields.Where(field => field.IsPublic).Select(field => $"{field.FullName} = {field.Constant}"))
                .Append($"{(type.IsValueType ? "struct" : "class")} {type.FullName}"))];
    }

    private static string Describe(MethodDefinition method) =>
        $"{(method.IsStatic ? "static " : "")}{method.FullName} {string.Join(", ", method.Parameters.Select(parameter => $"{parameter.Name}={parameter.Constant}"))}";
}
