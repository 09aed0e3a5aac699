namespace ThermalBridge.Tests;

/// <summary>The built program and its --storage folder.</summary>
[TestClass]
[DoNotParallelize]
public sealed class StorageFolderTests : IDisposable
{
    private readonly TemporaryFolder _parent = new();

    private string Folder => _parent.PathOf("images");

    public void Dispose() => _parent.Dispose();

    [TestMethod]
    public void ASecondInstanceIsRefusedInOneLineUntilTheFirstHasBeenKilled()
    {
        string otherSpelling = Folder + Path.DirectorySeparatorChar;
        if (!OperatingSystem.IsWindows())
        {
            otherSpelling = Directory.CreateSymbolicLink(_parent.PathOf("link"), "images").FullName + "/";
        }

        using (Tool first = Start())
        {
            Expect.StartsWith("ok file=IMG_0001.JPG", first.Ask("snap"));

            Tool.Result second = Tool.Run("snap\n", "--storage", otherSpelling);

            Assert.AreEqual((1, "", 1), (second.ExitCode, second.Output, second.Errors.Count(letter => letter == '\n')));
            Expect.Contains("is in use by another thermalbridge", second.Errors);
            Expect.StartsWith("ok file=IMG_0002.JPG", first.Ask("snap"));
        }

        Expect.StartsWith("ok files=2", Tool.Run("files\n", "--storage", Folder).Output.Split('\n')[2]);
    }

    [TestMethod]
    public void AFolderThatWasDeletedIsMadeAgainAndTheNumbersGoOn()
    {
        using Tool tool = Start();
        Expect.StartsWith("ok file=IMG_0001.JPG", tool.Ask("snap"));

        Directory.Delete(Folder, recursive: true);

        Expect.StartsWith("ok file=IMG_0002.JPG", tool.Ask("snap"));
    }

    [TestMethod]
    public void AFolderThatCannotBeMadeAgainIsCalledGone()
    {
        string deep = Path.Combine(Folder, "drive", "images");
        using Tool tool = Tool.Start("--camera", "vc0706", "--storage", deep);
        Expect.StartsWith("ok file=IMG_0001.JPG", tool.Ask("snap"));

        Directory.Delete(Folder, recursive: true);

        Assert.EndsWith(": the folder is gone", tool.Ask("snap"));
        Assert.EndsWith(": the folder is gone", tool.Ask("files"));
    }

    [TestMethod]
    public void AFolderThatRefusesTheFileIsNotCalledFull()
    {
        // Permissions do not bind root, who may run this. A folder in the file's place is refused in the same way.
        Directory.CreateDirectory(Path.Combine(Folder, "SNAP.TMP"));

        using Tool tool = Start();
        string reply = tool.Ask("snap");

        Expect.StartsWith("err storage cannot write to ", reply);
        Assert.EndsWith(": it is read-only, or access is denied", reply);
    }

    [TestMethod]
    public void AFailedSaveOfTheSettingsNamesItsCause()
    {
        Directory.CreateDirectory(Path.Combine(Folder, "SETTINGS.NEW"));

        using Tool tool = Start();
        string reply = tool.Ask("config save");

        Expect.StartsWith("err storage cannot write settings to ", reply);
        Assert.EndsWith(": it is read-only, or access is denied; the earlier ones are kept", reply);
    }

    [TestMethod]
    public void TheLongestReleasedNumberIsFollowedByTheNext()
    {
        Directory.CreateDirectory(Folder);
        File.WriteAllText(Path.Combine(Folder, "IMG_999999999.JPG"), "theirs");

        Expect.StartsWith("ok file=IMG_1000000000.JPG", Tool.Run("snap\n", "--storage", Folder).Output);
        Expect.StartsWith("ok file=IMG_1000000001.JPG", Tool.Run("snap\n", "--storage", Folder).Output);
    }

    private Tool Start() => Tool.Start("--camera", "vc0706", "--storage", Folder);
}
