namespace ThermalBridge.Tests.Docs;

/// <summary>A file in docs/ that a test writes when THERMALBRIDGE_UPDATE_DOCS is 1, and otherwise compares.</summary>
internal static class GeneratedFile
{
    public static void AssertCurrent(string pathInDocs, string content)
    {
        string path = Repository.PathOf("docs/" + pathInDocs);
        if (Environment.GetEnvironmentVariable("THERMALBRIDGE_UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, content);
        }

        string cure = "run the tests once with THERMALBRIDGE_UPDATE_DOCS=1";
        Assert.AreEqual(content, File.ReadAllText(path), $"{pathInDocs} is out of date; {cure}");
    }
}
