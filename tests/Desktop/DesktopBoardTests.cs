namespace ThermalBridge.Tests;

/// <summary>What the command line's devices do to the stored settings.</summary>
[TestClass]
[DoNotParallelize]
public class DesktopBoardTests
{
    [TestMethod]
    [DataRow("--core", "lgc6122", "camera", "set video-source nuc")]
    [DataRow("--camera", "vc0706", "core", "zoom 3")]
    public void SavingWithOneDeviceNamedKeepsTheChoiceOfTheOther(string option, string name, string other, string coreChoice)
    {
        using var folder = new TemporaryFolder();
        Tool.Run($"core lgc6122\n{coreChoice}\ncamera set compression 80\nconfig save\n", "--storage", folder.Path);
        string stored = File.ReadAllText(folder.PathOf("SETTINGS.CFG"));

        Tool.Result result = Tool.Run($"{other}\n{other} {(other == "core" ? "tm5x" : "vc0706")}\nconfig save\n",
            option, name, "--storage", folder.Path);

        Assert.Contains($"ok {other}=none\r\nerr unsupported", result.Output);
        Assert.EndsWith("\r\nok\r\n", result.Output);
        Assert.DoesNotContain("! startup", result.Output);
        Assert.Contains(" compression 80\n", stored);
        Assert.AreEqual(stored, File.ReadAllText(folder.PathOf("SETTINGS.CFG")));
    }

    [TestMethod]
    [DataRow("vc0706", "--core", "tm5x")]
    [DataRow("none", "--core", "tm5x", "--camera", "none")]
    public void OnlyACameraThatIsNamedAsNoneIsStoredAsNone(string camera, params string[] options)
    {
        using var folder = new TemporaryFolder();

        Tool.Run("config save\n", [.. options, "--storage", folder.Path]);

        Assert.Contains($"ok camera={camera}\r\n", Tool.Run("config camera\n", "--storage", folder.Path).Output);
    }
}
