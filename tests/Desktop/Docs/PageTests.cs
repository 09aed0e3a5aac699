using System.Text.RegularExpressions;

namespace ThermalBridge.Tests.Docs;

[TestClass]
public partial class PageTests
{
    [TestMethod]
    public void TheScopeRecipeWorksFromPowerUp()
    {
        var bench = new Bench("lgc6122");
        Follow(bench, "docs/recipes.md", "A scope");

        PowerCycle(bench);
        bench.Buttons[1].Press(10, 80);
        bench.RunFor(500);

        Assert.IsTrue(bench.Core.ShowsBlackHot);
        Assert.AreEqual(200, bench.Core.ZoomHundredths);
        bench.Check("reticle", "ok reticle=on cached=1 x=322 y=251");
    }

    [TestMethod]
    public void TheSnapshotBoxRecipeWorksFromPowerUp()
    {
        var bench = new Bench("none", true);
        bench.Board.CoreUart = bench.CameraUart;
        Follow(bench, "docs/recipes.md", "A snapshot box");

        PowerCycle(bench);
        bench.Trigger.Press(10, 100);
        bench.AwaitEvent("! trigger ok file=IMG_0002.JPG", 5000);
        bench.RunFor(1000);
        bench.Camera.TriggerMotion();
        bench.AwaitEvent("! motion ok file=IMG_0003.JPG", 5000);
        bench.AwaitEvent("! interval ok file=IMG_0004.JPG", 600_000);
    }

    [TestMethod]
    public void TheHotSpotBoxRecipeWorksFromPowerUp()
    {
        var bench = new Bench("vdcmd-256");
        Follow(bench, "docs/thermal.md", "A hot-spot box");

        PowerCycle(bench);
        bench.Buttons[3].Press(10, 80);
        bench.AwaitEvent("! button 4 short ok file=IMG_0002.TIF", 5000);
        ((Simulation.SimulatedVdcmd)bench.Core).Scene.SpotCounts = 5720;
        bench.AwaitEvent("! alarm max=84.35\n! alarm ok file=IMG_0003.TIF", 5000);
        bench.AwaitEvent("! interval ok file=IMG_0004.TIF", 600_000);
    }

    [TestMethod]
    public void TheSynchronisedPairRecipeWorksFromPowerUp()
    {
        var leader = new Bench("lgc6122");
        var follower = new Bench("lgc6122");
        Follow(leader, "docs/recipes.md", "The leader");
        Follow(follower, "docs/recipes.md", "The follower");

        PowerCycle(leader);
        PowerCycle(follower);

        leader.Check("sync", "ok sync=external hz=50");
        follower.Check("sync", "ok sync=adaptive");
        Assert.AreEqual(50, leader.Rig.SyncLine.WaveHz);
        Assert.IsFalse(follower.Rig.SyncLine.BridgeDrives);
        Assert.AreEqual(0, leader.Rig.SyncLine.Collisions + leader.Rig.SyncLine.Starvations);
    }

    [TestMethod]
    public void TheReadmesSessionIsWhatTheConsoleSays()
    {
        string[] lines = Block("README.md", "Try it", "text");

        Tool.Result result = Tool.Run(string.Join('\n', lines.Where((_, index) => index % 2 == 0)));

        Assert.AreEqual(string.Concat(lines.Where((_, index) => index % 2 == 1).Select(line => line + "\r\n")), result.Output);
    }

    [TestMethod]
    public void EveryLinkLeadsSomewhere()
    {
        string[] pages = [Repository.PathOf("README.md"), .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)];
        foreach (string page in pages)
        {
            foreach (Match link in LocalLink().Matches(File.ReadAllText(page)))
            {
                string target = link.Groups["path"].Value is { Length: > 0 } path ? Path.Combine(Path.GetDirectoryName(page), path) : page;
                Assert.IsTrue(Path.Exists(target), $"{page}: {link.Value}");
                Assert.IsTrue(!link.Groups["anchor"].Success || File.ReadLines(target).Any(line => line.StartsWith('#') && Anchor(line) == link.Groups["anchor"].Value), $"{page}: {link.Value}");
            }
        }

        static string Anchor(string heading) => string.Concat(heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-').Where(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_'));
    }

    [GeneratedRegex(@"\]\((?!https?:)(?<path>[^)#]*)(#(?<anchor>[^)]+))?\)")]
    private static partial Regex LocalLink();

    /// <summary>The lines of the first fenced block of a kind under a heading.</summary>
    private static string[] Block(string page, string heading, string kind)
    {
        string[] lines = [.. File.ReadLines(Repository.PathOf(page)).SkipWhile(line => line.TrimStart('#', ' ') != heading).SkipWhile(line => line != "```" + kind).Skip(1).TakeWhile(line => line != "```")];
        Assert.IsNotEmpty(lines, heading);
        return lines;
    }

    private static void Follow(Bench bench, string page, string heading)
    {
        bench.Board.Defaults = "";
        foreach (string line in Block(page, heading, "console"))
        {
            Assert.StartsWith("ok", bench.Ask(line), line);
        }
    }

    private static void PowerCycle(Bench bench)
    {
        bench.Core?.PowerOff();
        bench.Camera?.PowerOff();
        bench.Restart();
        bench.Core?.PowerOn();
        bench.Camera?.PowerOn();
        bench.RunFor(12_000);
    }
}
