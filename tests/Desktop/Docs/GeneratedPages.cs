using System.Text;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Docs;

/// <summary>The reference pages are what the console itself says. THERMALBRIDGE_UPDATE_DOCS=1 rewrites them.</summary>
[TestClass]
public class GeneratedPages
{
    private const string Notice = "Generated from the firmware's own tables; see [Architecture](../architecture.md#tests) to update it.";

    [TestMethod]
    public void EachVendorsPageIsUpToDate()
    {
        foreach (string core in SimulatedRig.CoreNames())
        {
            AssertCurrent($"{core}.md", VendorPage(core, "", new Bench(core)));
        }

        AssertCurrent("vc0706.md", VendorPage("vc0706", "camera ", new Bench("none", true)));
    }

    [TestMethod]
    public void TheTableOfCommandsAgainstCoresIsUpToDate()
    {
        string[] cores = SimulatedRig.CoreNames();
        Dictionary<string, string>[] caps = [.. cores.Select(core => Details(new Bench(core), "caps").Select(line => (line + " yes").Split(' ')).ToDictionary(words => words[0], Cell))];
        string[] names = [.. Details(new Bench(), "help").Select(line => line.Split(' ', ':')[0]).Where(name => caps.Any(core => core.ContainsKey(name)))];

        AssertCurrent("cores.md", $"# Neutral commands by core\n\n{Notice} A dash is `err unsupported`. Both Astir2 columns are for the 640x480 core; the 384x288 has no `sync`.\n\n"
            + Table(["Command", .. cores.Select(core => $"[{core}]({core}.md)")], names.Select(name => (string[])[$"`{name}`", .. caps.Select(core => core.GetValueOrDefault(name, "-"))])));

        static string Cell(string[] words) => words[0] == "sync" ? string.Join(' ', words[1..^1]).Replace("|", ", ") : words[1].Contains("..") && words[0] is "palette" or "zoom" ? words[1] : "yes";
    }

    [TestMethod]
    public void TheConsolesPageIsUpToDate() => AssertCurrent("commands.md", $"# Console commands\n\n{Notice}\n\n"
        + Table(["Command", "What it does"], Details(new Bench(), "help").SkipLast(1).Select(line => line.Split(": ", 2)).Select(parts => (string[])[$"`{parts[0]}`", parts[1]])));

    [TestMethod]
    public void TheSettingsPageIsUpToDate()
    {
        var bench = new Bench();
        bench.Board.Defaults = "";
        Config config = bench.Bridge.Payload.Config;
        string[] summaries = App.Payload.PayloadParts.BuildKeySummaries(bench.Clock);
        IEnumerable<string[]> rows = Enumerable.Range(0, config.Count).Select(position => (int)config.KeyAt(position)).Select(row => (string[])
        [
            $"`{config.Table.Name(row)}`",
            AllowedValues(config, row),
            $"`{Text(text => config.AddValue((ConfigKey)row, text, false))}`",
            summaries[row],
        ]);

        AssertCurrent("settings.md", $"# Settings\n\n{Notice} [Settings](../settings.md) explains how they are stored.\n\n" + Table(["Key", "Values", "Default", "Meaning"], rows));
    }

    private static string AllowedValues(Config config, int row)
    {
        CommandTable table = config.Table;
        int argument = table.FirstArgument(row);
        var key = (ConfigKey)row;
        string values = key == ConfigKey.Palette ? "a name or number"
            : config.Has(key, KeyTraits.Command) ? "a command"
            : config.IsText(key) ? "a text"
            : Text(text => _ = table.Choices(argument) is NameList names ? text.AddNames(names) : text.AddLimits(table.Minimum(argument), table.Maximum(argument), config.Has(key, KeyTraits.Hundredths)));
        return values.Replace("|", ", ") + (config.UnsetWord(key) is string word ? ", or " + word : "");
    }

    private static string VendorPage(string name, string prefix, Bench bench)
    {
        bench.CheckStart(prefix + "info", "ok ");
        IEnumerable<string[]> rows = Details(bench, prefix + "list").Select(line => line.Split(": ", 2)).Select(parts =>
        {
            string[] words = parts[0].Split(' ', 3);
            return (string[])[$"`{words[1]}`", words[0], words.Length > 2 ? $"`{words[2]}`" : "", parts.ElementAtOrDefault(1) ?? ""];
        });
        return $"# {name} commands\n\n{Notice} Use them as `{prefix}get NAME`, `{prefix}set NAME VALUE...` or `{prefix}do NAME ARGS...`. "
            + "Reading one that has only `set` gives the last value set. The limits of `text` and `hex` are lengths in bytes. "
            + $"The [vendor's page](../vendors/{name.Split('-')[0]}.md) has wiring, behaviour and rulings.\n\n"
            + Table(["Name", "Verbs", "Arguments", "Meaning"], rows);
    }

    private static string[] Details(Bench bench, string command)
    {
        bench.CheckStart(command, "ok");
        return [.. bench.Host.Details.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)];
    }

    private static string Text(Action<TextBuffer> write)
    {
        var text = new TextBuffer(1024);
        write(text);
        return Encoding.ASCII.GetString(text.Bytes, 0, text.Length);
    }

    private static string Table(string[] headings, IEnumerable<string[]> rows) =>
        string.Concat(rows.Prepend([.. headings.Select(_ => "---")]).Prepend(headings).Select(cells => $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|")))} |\n"));

    private static void AssertCurrent(string page, string content) => GeneratedFile.AssertCurrent("reference/" + page, content);
}
