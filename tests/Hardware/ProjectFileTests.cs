using System.Diagnostics;
using System.Reflection;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace ThermalBridge.HardwareTests;

[TestClass]
public class ProjectFileTests
{
    private const string Library = "lib/ThermalBridge/ThermalBridge";
    private const string Adapters = "lib/ThermalBridge.Hardware/ThermalBridge.Hardware";
    private const string App = "firmware/App/ThermalBridge.App";

    public static IEnumerable<string> Projects => BoardProjects.Prepend(App).Prepend(Adapters).Prepend(Library);

    private static IEnumerable<string> BoardProjects => Directory.GetDirectories(Repository.PathOf("boards"))
        .SelectMany(folder => Directory.GetFiles(folder, "*.nfproj"))
        .Select(Path.GetFileNameWithoutExtension)
        .Select(name => $"boards/{name}/{name}");

    [TestMethod]
    [DataRow(Library)]
    [DataRow(App)]
    public void BothBuildsTakeTheSameSources(string project) =>
        CollectionAssert.AreEquivalent(SourcesOf($"{project}.csproj", "-p:TargetFramework=netnano1.0"), SourcesOf($"{project}.nfproj"));

    [TestMethod]
    public void TheDoubledBuildTakesExactlyTheSourcesOfTheBoards()
    {
        string tests = Repository.PathOf("tests/");

        string[] doubled = [.. SourcesOf("tests/Hardware/Doubled/DoubledBoards.csproj").Where(file => !file.StartsWith(tests, StringComparison.Ordinal))];

        CollectionAssert.AreEquivalent(BoardProjects.SelectMany(project => SourcesOf($"{project}.nfproj")).Distinct().ToArray(), doubled);
        CollectionAssert.AreEquivalent(BoardTest.AllBoards.ToArray(), BoardProjects.Select(Path.GetFileName).ToArray());
    }

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void PackagesReferencesAndHintPathsAgree(string project)
    {
        string[] expected = [.. PackagesOf(project).Select(package =>
        {
            string assembly = package.Id switch
            {
                "nanoFramework.CoreLibrary" => "mscorlib",
                "nanoFramework.System.Text" or "nanoFramework.System.IO.Hashing" => package.Id,
                _ => package.Id.Replace("nanoFramework.System.", "System.", StringComparison.Ordinal),
            };
            return $@"{assembly} {package.Version} ..\..\packages\{package.Id}.{package.Version}\lib\{assembly}.dll";
        })];

        string[] actual = [.. Elements($"{project}.nfproj", "Reference")
            .Select(reference => $"{NameOf(reference).Name} {NameOf(reference).Version!.ToString(3)} {reference.Elements().First().Value}")];

        CollectionAssert.AreEquivalent(expected, actual);
    }

    [TestMethod]
    public void EachPackageHasOneVersionEverywhere()
    {
        IEnumerable<(string Id, string Version)> central = Elements("Directory.Packages.props", "PackageVersion")
            .Select(package => (package.Attribute("Include")!.Value, package.Attribute("Version")!.Value));

        Assert.IsEmpty(Projects.SelectMany(PackagesOf).Concat(central).Distinct().GroupBy(package => package.Id).Where(versions => versions.Count() > 1));
    }

    [TestMethod]
    public void TheAdaptersPackageDependsOnWhatItsProjectUses()
    {
        XElement group = Elements("lib/ThermalBridge.Hardware/WithNano.nuspec", "group")
            .Single(group => group.Attribute("targetFramework")!.Value == "netnano1.0");

        CollectionAssert.AreEquivalent(
            PackagesOf(Adapters).Append(("ThermalBridge", "$version$")).ToArray(),
            group.Elements().Select(package => (package.Attribute("id")!.Value, package.Attribute("version")!.Value)).ToArray());
    }

    [TestMethod]
    public void TheF769NeedsNeitherEsp32NorFileSystem() =>
        Assert.IsEmpty(PackagesOf("boards/Stm32F769Discovery/Stm32F769Discovery").Where(package => Regex.IsMatch(package.Id, "Esp32|FileSystem")));

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void TheSolutionBuildsIt(string project)
    {
        string solution = File.ReadAllText(Repository.PathOf("Firmware.sln"));
        string id = $"{{{Elements($"{project}.nfproj", "ProjectGuid").Single().Value.ToUpperInvariant()}}}";

        Assert.Contains($"\"{project.Replace('/', '\\')}.nfproj\", \"{id}\"", solution);
        Assert.Contains($"{id}.Release|Any CPU.Build.0", solution);
    }

    [TestMethod]
    public void EachBoardsPlatformInTheSolutionDeploysThatBoardAlone()
    {
        string solution = File.ReadAllText(Repository.PathOf("Firmware.sln"));
        string[] expected = [.. BoardProjects.Select(project =>
            $"{Elements($"{project}.nfproj", "ProjectGuid").Single().Value.ToUpperInvariant()} {Path.GetFileName(project)}")];

        string[] deployed = [.. Regex.Matches(solution, @"\{(.+)\}\.Release\|(.+)\.Deploy\.0").Select(line => line.Result("$1 $2"))];

        CollectionAssert.AreEquivalent(expected, deployed);
    }

    [TestMethod]
    public void ReferencesNameTheRealAssembliesAndAllThatThoseNeed()
    {
        string folder = Repository.UpstreamLibraries();
        foreach (string project in Projects)
        {
            AssemblyName[] references = [.. Elements($"{project}.nfproj", "Reference").Select(NameOf)];
            foreach (AssemblyName reference in references)
            {
                using var real = Mono.Cecil.AssemblyDefinition.ReadAssembly(Path.Combine(folder, $"{reference.Name}.dll"));
                Assert.AreEqual(real.FullName, reference.FullName, project);
                Assert.IsEmpty(real.MainModule.AssemblyReferences.Select(needed => needed.FullName).Except(references.Select(name => name.FullName)), project);
            }
        }
    }

    private static AssemblyName NameOf(XElement reference) => new(reference.Attribute("Include")!.Value);

    private static IEnumerable<XElement> Elements(string file, string name) =>
        XDocument.Load(Repository.PathOf(file)).Descendants().Where(element => element.Name.LocalName == name);

    private static IEnumerable<(string Id, string Version)> PackagesOf(string project) =>
        Elements($"{Path.GetDirectoryName(project)}/packages.config", "package").Select(package => (package.Attribute("id")!.Value, package.Attribute("version")!.Value));

    /// <summary>Asks MSBuild, which can evaluate a .nfproj without nanoFramework's project system.</summary>
    private static string[] SourcesOf(string project, params string[] options)
    {
        var start = new ProcessStartInfo("dotnet", ["msbuild", Repository.PathOf(project), "-getItem:Compile", .. options]) { RedirectStandardOutput = true };
        using Process process = Process.Start(start)!;
        using var result = JsonDocument.Parse(process.StandardOutput.ReadToEnd());
        string[] sources = [.. result.RootElement.GetProperty("Items").GetProperty("Compile").EnumerateArray().Select(item => item.GetProperty("FullPath").GetString()!)];
        Assert.IsNotEmpty(sources, project);
        return sources;
    }
}
