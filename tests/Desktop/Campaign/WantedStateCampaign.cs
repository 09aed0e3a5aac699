using CsCheck;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Campaign;

/// <summary>Whatever the user has done to a device, a restart leaves it as it was, as far as the user chose that.</summary>
[TestClass]
public class WantedStateCampaign
{
    // Longer than any device takes to boot, to be found and to get all of its choices back.
    private const int SettleMs = 30_000;

    private static readonly string[] Neutral =
    [
        "palette black-hot", "palette next", "palette prev", "zoom #.5", "zoom in", "zoom out", "zoom 1", "brightness #7",
        "brightness up", "contrast #2", "contrast down", "detail #0", "denoise #9", "flip h", "flip v", "flip hv", "flip none",
        "autoffc on", "autoffc off", "reticle on", "reticle off", "reticle #00 #0", "sync 4#", "sync #", "sync off",
        "sync output", "config brightness #1", "config flip v", "config video spi", "config video dvp", "ffc",
    ];

    /// <summary>Steps and one-shots: they change the device, but choose no state that could be set again.</summary>
    private static readonly string[] NoChoices =
        ["zoom-in", "zoom-out", "zoom-in-at", "zoom-out-at", "trigger", "save", "frame-control", "write-registers", "write-frame"];

    private static Gen<int[][]> Steps { get; } = Gen.Int[0, 99_999].Array[8].Array[1, 25];

    private static Gen<(string Name, Quirk[] Quirks)> QuirkyCore { get; } = Campaign.CoreName.SelectMany(name =>
        Gen.OneOfConst(Simulator.QuirksOf(name)).Array[0, 3].Select(quirks => (name, quirks)));

    [TestMethod]
    public void ACoreIsAfterARestartAsItWasBefore() =>
        Campaign.Check(Gen.Select(QuirkyCore, Steps, Campaign.StartMs, Gen.Bool), 180, given =>
        {
            ((string core, Quirk[] quirks), int[][] steps, int startMs, bool usesFlash) = given;
            var bench = new Bench(core, false, startMs);
            bench.Rig.Adopt(quirks);

            // A core whose kind can only be guessed must be named.
            bool isSought = steps.Length % 2 == 0 && !quirks.Contains(Quirk.VdcmdFailsFamilyProbe);
            bench.Board.Defaults = isSought ? "core auto" : bench.Board.Defaults;
            var subject = new Subject(bench, "", () => bench.Core.SettingsHash, bench.Core.PowerOff, bench.Core.PowerOn);
            subject.Log.Add($"{core} {string.Join(' ', quirks)}");
            Run(subject, steps, usesFlash);
        });

    [TestMethod]
    public void SoIsTheCamera() => Campaign.Check(Gen.Select(Steps, Campaign.StartMs), 60, given =>
    {
        var bench = new Bench("none", true, given.Item2);
        SimulatedVc0706 camera = bench.Camera;
        camera.ImageBytes = 2000;
        Run(new Subject(bench, "camera ", () => camera.SettingsHash, camera.PowerOff, camera.PowerOn), given.Item1, false);
    });

    private static void Run(Subject subject, int[][] steps, bool usesFlash)
    {
        Bench bench = subject.Bench;
        bench.Clock.IdleUs = 5000;
        bench.RunFor(3000);
        foreach (int[] picks in steps)
        {
            switch (picks[0] % 20)
            {
                case 0:
                    Restart(subject, picks[1] % 2000, withBoard: picks[2] % 2 == 0);
                    break;
                case 1:
                    Pause(subject, picks[1] % 3000);
                    break;
                default:
                    subject.Ask(Compose(subject, picks, usesFlash));
                    bench.RunFor(picks[^1] % 600);
                    break;
            }
        }

        Restart(subject, steps[0][1] % 2000, withBoard: steps[0][2] % 2 == 0);
        Campaign.AssertNoException(bench);
    }

    private static void Restart(Subject subject, int offMs, bool withBoard)
    {
        Bench bench = subject.Bench;
        bench.RunFor(SettleMs / 3);
        if (bench.Core?.Has(Quirk.BootsQuickly) == true)
        {
            // A restart that fits between two pings shows only by a choice that the core can report.
            subject.Ask("contrast 13");
        }

        int before = subject.Hash();
        int waveHz = bench.Rig.SyncLine.WaveHz;
        subject.Log.Add($"restart after {offMs} ms" + (withBoard ? ", with the board" : ""));
        if (withBoard)
        {
            bench.Check("config save", "ok");
        }

        subject.PowerOff();
        bench.RunFor(offMs);
        subject.PowerOn();
        if (withBoard)
        {
            bench.Restart();
        }

        bench.RunFor(SettleMs);
        string story = $"{string.Join('\n', subject.Log)}\n{bench.Host.Events}";
        Assert.AreEqual((before, waveHz), (subject.Hash(), bench.Rig.SyncLine.WaveHz), story);
        Assert.DoesNotContain("startup", bench.Host.Events, story);
    }

    private static void Pause(Subject subject, int durationMs)
    {
        Bench bench = subject.Bench;
        subject.Log.Add($"pause for {durationMs} ms");
        (bench.Core as SimulatedVdcmd)?.Pause(durationMs);
        bench.Rig.Uart.HearsDevice = bench.CameraUart.HearsDevice = false;
        bench.RunFor(durationMs);
        bench.Rig.Uart.HearsDevice = bench.CameraUart.HearsDevice = true;
        bench.RunFor(3000);
    }

    /// <param name="subject">The device.</param>
    /// <param name="picks">Random numbers.</param>
    /// <param name="usesFlash">A core boots from its flash, so a run may either save, or reset a part of the settings in RAM.</param>
    private static string Compose(Subject subject, int[] picks, bool usesFlash)
    {
        bool isCamera = subject.Prefix != "";
        int kind = picks[0] % 20;
        if (kind < 9 && !isCamera)
        {
            return Neutral[picks[1] % Neutral.Length].Replace("#", $"{1 + (picks[2] % 6)}");
        }

        if (kind == 9)
        {
            return (isCamera, usesFlash && picks[1] % 2 == 0) switch
            {
                (true, _) => "snap",
                (_, true) => "save",
                _ => "defaults confirm",
            };
        }

        var payload = subject.Bench.Bridge.Payload;
        CommandTable table = (isCamera ? payload.Camera.Device : payload.Core.Device).Commands;
        int[] rows = [.. Enumerable.Range(0, table.RowCount).Where(row => IsFairGame(table, row, usesFlash))];
        int chosen = rows[picks[1] % rows.Length];
        IEnumerable<string> values = Enumerable.Range(0, table.ArgumentCount(chosen))
            .Select(index => Value(table, table.FirstArgument(chosen) + index, picks[2 + (index % 6)]));
        string verb = table.Has(chosen, Traits.Set) ? "set" : "do";
        string confirm = table.Has(chosen, Traits.Confirm) ? "confirm" : "";
        return $"{subject.Prefix}{verb} {table.Name(chosen)} {string.Join(' ', values)} {confirm}";
    }

    private static bool IsFairGame(CommandTable table, int row, bool usesFlash)
    {
        if (table.Has(row, Traits.Unsupported) || NoChoices.Contains(table.Name(row)))
        {
            return false;
        }

        if (table.Has(row, Traits.Confirm))
        {
            return table.Has(row, Traits.Resets) || (table.PartsReplacedBy(row) != 0 && !usesFlash);
        }

        return table.Has(row, Traits.Do) || WantedState.IsLasting(table, row);
    }

    private static string Value(CommandTable table, int argument, int pick)
    {
        if (table.Choices(argument) is NameList names)
        {
            int[] values = [.. Enumerable.Range(0, table.Maximum(argument) + 1).Where(value => table.Accepts(argument, value))];
            return $"{values[pick % values.Length]}";
        }

        long minimum = table.Minimum(argument);
        return table.Kind(argument) switch
        {
            ArgumentKind.Text => "A",
            ArgumentKind.Bytes => "00",
            _ => $"{minimum + (pick % (table.Maximum(argument) - minimum + 1))}",
        };
    }

    private sealed record Subject(Bench Bench, string Prefix, Func<int> Hash, Action PowerOff, Action PowerOn)
    {
        public List<string> Log { get; } = [];

        public void Ask(string line) => Log.Add($"{line}: {Bench.Ask(line)}");
    }
}
