using System.Text.RegularExpressions;
using Mono.Cecil;

namespace ThermalBridge.AllocationGate;

/// <summary>Holds the app to the diagram in docs/architecture.md.</summary>
[TestClass]
public partial class LayerTests
{
    private const string App = "ThermalBridge.App";
    private const string Top = "Bridge";

    /// <summary>The diagram's rows from the top, each with the folders that stand side by side in it.</summary>
    private static string[][] Layers { get; } =
    [
        .. File.ReadLines(Repository.PathOf("docs/architecture.md")).SkipWhile(line => line != "```text").Skip(1)
            .TakeWhile(line => line != "```").Select(line => LayerName().Matches(line).Select(match => match.Value).ToArray()),
    ];

    [TestMethod]
    public void TheDiagramIsTheFolderTree()
    {
        IEnumerable<string> folders = Sources("firmware/App").Select(LayerOfFile).Distinct();

        CollectionAssert.AreEquivalent(folders.ToList(), Layers.SelectMany(layer => layer).ToList());
    }

    [TestMethod]
    public void EachFolderHasItsOwnNamespace()
    {
        foreach (string file in Sources("firmware/App").Where(file => LayerOfFile(file) != Top))
        {
            // Released types stay where programs find them.
            string text = File.ReadAllText(file);
            bool isPublic = text.Contains("\npublic ", StringComparison.Ordinal);
            Assert.Contains(isPublic ? $"namespace {App};" : $"namespace {App}.{LayerOfFile(file)};", text, file);
            Assert.IsTrue(!isPublic || LayerOfFile(file) == "Platform", file);
        }
    }

    [TestMethod]
    public void AFolderUsesOnlyThoseBelowIt()
    {
        using var code = new DeviceCode(App);

        // Constants leave no trace in the code, but cannot be named without their namespace.
        IEnumerable<(string User, string Layer, string Used)> inCode = code.Methods.SelectMany(method => TypesUsedBy(method)
            .Where(type => type.Scope == method.Module)
            .Select(type => (DeviceCode.NameOf(method), LayerOf(method.DeclaringType), LayerOf(type.Resolve()))));
        IEnumerable<(string User, string Layer, string Used)> inSource = Sources("firmware/App").SelectMany(file =>
            NamedNamespace().Matches(File.ReadAllText(file)).Select(match => (file, LayerOfFile(file), match.Groups[1].Value)));

        List<(string User, string Layer, string Used)> uses = [.. inCode.Concat(inSource).Where(use => use.Used != "")];
        Assert.Contains(use => use is { Layer: "Console", Used: "Payload" }, uses, "The test no longer sees any use.");
        Assert.AreEqual("", string.Join('\n', uses.Where(use => !MayUse(use.Layer, use.Used)).Distinct()));
    }

    [TestMethod]
    public void UpwardAndSidewaysUsesAreRefused()
    {
        Assert.IsTrue(MayUse("Console", "Storage"));
        Assert.IsFalse(MayUse("Payload", "Console"));
        Assert.IsFalse(MayUse("Mavlink", "Console"));
        Assert.IsFalse(MayUse("Controls", Top));
    }

    [TestMethod]
    public void TheAppNamesCoresInOneList()
    {
        IEnumerable<string> files = Sources("firmware/App").Where(file => CoreVendor().IsMatch(File.ReadAllText(file)));

        Assert.AreEqual("CoreKinds.cs", string.Join(' ', files.Select(Path.GetFileName)));
    }

    [TestMethod]
    public void OnlyItsOwnClassCanWriteAField()
    {
        using var code = new DeviceCode("ThermalBridge.Drivers", App);

        IEnumerable<string> open = code.Methods.Select(method => method.DeclaringType).Distinct().SelectMany(type => type.Fields)
            .Where(field => !field.IsPrivate && !field.IsInitOnly && !field.IsLiteral).Select(field => field.FullName);

        Assert.AreEqual("", string.Join('\n', open));
    }

    [TestMethod]
    public void NoLineOfTheProductIsOver130Columns()
    {
        IEnumerable<string> files = Sources("lib").Concat(Sources("firmware")).Concat(Sources("boards"));

        Assert.AreEqual("", string.Join('\n', files.Where(file => File.ReadLines(file).Any(line => line.Length > 130))));
    }

    private static bool MayUse(string layer, string used) => layer == used || RowOf(used) > RowOf(layer);

    private static int RowOf(string layer) => Array.FindIndex(Layers, row => row.Contains(layer));

    private static IEnumerable<string> Sources(string folder) =>
        Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj"));

    private static string LayerOfFile(string file) =>
        Path.GetRelativePath(Repository.PathOf("firmware/App"), file).Split(Path.DirectorySeparatorChar) is [var folder, _, ..]
            ? folder
            : Top;

    /// <summary>Empty for a type that the compiler has made.</summary>
    private static string LayerOf(TypeDefinition type) => type switch
    {
        { IsNested: true } => LayerOf(type.DeclaringType),
        { Namespace: App } => type.IsPublic && type.Name != Top ? "Platform" : Top,
        _ => type.Namespace.StartsWith(App, StringComparison.Ordinal) ? type.Namespace[(App.Length + 1)..] : "",
    };

    private static IEnumerable<TypeReference> TypesUsedBy(MethodDefinition method)
    {
        TypeDefinition owner = method.DeclaringType;
        IEnumerable<TypeReference?> inBody = !method.HasBody ? [] : method.Body.Instructions
            .Select(instruction => instruction.Operand as TypeReference ?? (instruction.Operand as MemberReference)?.DeclaringType);
        return inBody.Concat(method.Parameters.Select(parameter => parameter.ParameterType))
            .Concat(owner.Fields.Select(field => field.FieldType))
            .Concat(owner.Interfaces.Select(implemented => implemented.InterfaceType))
            .Append(method.ReturnType).Append(owner.BaseType).OfType<TypeReference>().Select(type => type.GetElementType());
    }

    [GeneratedRegex(@"(?<=^|^\w+ {2,})[A-Z]\w+(?= {2,})")]
    private static partial Regex LayerName();

    [GeneratedRegex(@"(?:using ThermalBridge|\W)\.?App\.([A-Z]\w+)[;.]")]
    private static partial Regex NamedNamespace();

    [GeneratedRegex("tm5x|lgc6122|astir|vdcmd", RegexOptions.IgnoreCase)]
    private static partial Regex CoreVendor();
}
