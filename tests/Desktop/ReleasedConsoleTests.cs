using System.Text.RegularExpressions;

namespace ThermalBridge.Tests;

/// <summary>Replays what a released version answered. Fields and detail lines may be added, and an error's words may change.</summary>
[TestClass]
public partial class ReleasedConsoleTests
{
    /// <summary>Fields that count, or that name the version. They must still be there.</summary>
    private static readonly string[] Counts = ["bridge", "requests", "keys", "commands", "passed", "skipped", "uptime"];

    [TestMethod]
    public void EveryReleasedReplyStillHolds()
    {
        var differences = new List<string>();
        var details = new List<string>();
        Bench bench = null;
        string device = "";
        string command = "";
        int replies = 0;
        foreach (string line in File.ReadLines(Repository.PathOf("tests/Desktop/Fixtures/console-0.1.0.txt")))
        {
            if (line.Split(' ') is ["=", var core, var camera])
            {
                device = camera == "none" ? core : camera;
                bench = Start(core, camera != "none");
            }
            else if (line.StartsWith('$'))
            {
                command = line[2..];
                details.Clear();
            }
            else if (line.StartsWith(' '))
            {
                details.Add(line.Trim());
            }
            else if (!line.StartsWith('#'))
            {
                string reply = bench.Ask(command);
                string[] heard = bench.Host.Details.Split('\n', StringSplitOptions.TrimEntries);
                differences.AddRange(details.Where(detail => !heard.Any(now => Continues(now, detail)))
                    .Select(detail => $"{device}: {command}: no detail line {detail}"));
                if (!Holds(line, reply))
                {
                    differences.Add($"{device}: {command}: {line} -> {reply}");
                }

                bench.Host.Data.Clear();
                replies++;
            }
        }

        Assert.IsGreaterThan(1000, replies);
        Assert.IsEmpty(differences, string.Join('\n', differences));
    }

    [TestMethod]
    public void InfoGivesThePackagesVersion() =>
        Assert.Contains($" bridge={typeof(App.Bridge).Assembly.GetName().Version.ToString(3)} ", new Bench().Ask("info"));

    private static Bench Start(string core, bool hasCamera)
    {
        var bench = new Bench(core, hasCamera);
        bench.Camera?.ImageBytes = 3000;

        // The one default that has changed on purpose: the bridge now serves the definition.
        bench.Board.Defaults += "\nmavlink-definition off";
        bench.RunFor(1500);
        return bench;
    }

    private static bool Continues(string line, string start) =>
        line.StartsWith(start, StringComparison.Ordinal) && (line.Length == start.Length || line[start.Length] is ' ' or ':' or '|');

    private static bool Holds(string released, string reply)
    {
        if (!released.StartsWith("ok", StringComparison.Ordinal) || !reply.StartsWith("ok", StringComparison.Ordinal))
        {
            return Continues(reply, released);
        }

        ILookup<string, string> fields = Field().Matches(reply).ToLookup(field => field.Groups[1].Value, field => field.Groups[2].Value);
        return Field().Matches(released).Select(field => (Key: field.Groups[1].Value, field.Groups[2].Value)).All(field =>
            fields[field.Key].Any(value => value == field.Value || Counts.Contains(field.Key)
                || (field.Key == "caps" && !field.Value.Split(',').Except(value.Split(',')).Any())));
    }

    [GeneratedRegex("""([a-z0-9-]+)=("(?:[^"\\]|\\.)*"|\S+)""")]
    private static partial Regex Field();
}
