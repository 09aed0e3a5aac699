using System.Text.RegularExpressions;

namespace ThermalBridge.Tests.Docs;

[TestClass]
public partial class PageTests
{
    [TestMethod]
    public void TheReadmesSessionIsWhatTheConsoleSays()
    {
        string[] lines = ManualPage.Block("README.md", "Try it", "text");

        Tool.Result result = Tool.Run(string.Join('\n', lines.Where((_, index) => index % 2 == 0)));

        // The camera is found in the background, so its event can come anywhere.
        IEnumerable<string> replies = result.Output.TrimEnd().Split("\r\n").Where(line => !line.StartsWith('!'));
        Assert.AreEqual(string.Join('\n', lines.Where((_, index) => index % 2 == 1)), string.Join('\n', replies));
    }

    [TestMethod]
    [DataRow("docs/console.md", "The console", "vdcmd-256")]
    [DataRow("docs/console.md", "Your choices are kept", "vdcmd-256")]
    [DataRow("docs/controls.md", "Buttons, pins and sync", "vdcmd-256")]
    [DataRow("docs/controls.md", "Trigger, feedback and LED", "vdcmd-256")]
    [DataRow("docs/settings.md", "Settings", "vdcmd-256")]
    [DataRow("docs/vendors/vdcmd.md", "VDCMD cores (I2C)", "vdcmd-256")]
    [DataRow("docs/vendors/tm5x.md", "HM-TM5X", "tm5x")]
    [DataRow("docs/vendors/lgc6122.md", "LGC6122", "lgc6122")]
    [DataRow("docs/vendors/astir2.md", "Astir2", "astir2")]
    public void ASessionIsWhatTheConsoleSays(string page, string heading, string core)
    {
        string[] session = ManualPage.Block(page, heading, "text");
        var bench = new Bench(core);
        var heard = new List<string>();

        foreach (string command in session.Where(line => line.Split(' ')[0] is not ("" or "ok" or "err")))
        {
            string reply = bench.Ask(command);
            string[] details = bench.Host.Details.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            heard.AddRange([command, .. details.Select(line => "  " + line.Trim()), reply]);
        }

        Assert.AreEqual(string.Join('\n', session), string.Join('\n', heard));
    }

    [TestMethod]
    public void EveryLinkLeadsSomewhere()
    {
        string[] pages =
        [
            Repository.PathOf("README.md"),
            .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories),
        ];

        IEnumerable<string> broken = pages.SelectMany(page => LocalLink().Matches(File.ReadAllText(page))
            .Where(link => !LeadsSomewhere(page, link.Groups["path"].Value, link.Groups["anchor"].Value))
            .Select(link => $"{page}: {link.Value}"));

        Assert.AreEqual("", string.Join('\n', broken));
    }

    private static bool LeadsSomewhere(string page, string path, string anchor)
    {
        string target = path == "" ? page : Path.Combine(Path.GetDirectoryName(page), path);
        return Path.Exists(target)
            && (anchor == "" || File.ReadLines(target).Any(line => line.StartsWith('#') && Anchor(line) == anchor));
    }

    private static string Anchor(string heading) => string.Concat(
        heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-')
            .Where(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_'));

    [GeneratedRegex(@"\]\((?!https?:)(?<path>[^)#]*)(#(?<anchor>[^)]+))?\)")]
    private static partial Regex LocalLink();
}
