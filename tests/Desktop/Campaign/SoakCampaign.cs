using System.Globalization;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Campaign;

/// <summary>
/// Mixed commands with injected faults, a million in the long campaign. The simulator says what really happened.
/// </summary>
[TestClass]
public class SoakCampaign
{
    private const int DayMs = 86_400_000;
    private const int HealPeriod = 50;
    private const int LateUs = 200_000;

    public TestContext TestContext { get; set; }

    [TestMethod]
    [DataRow("tm5x")]
    [DataRow("lgc6122")]
    [DataRow("astir2")]
    [DataRow("astir2-spi")]
    [DataRow("vdcmd-256")]
    [DataRow("vdcmd-640")]
    public void NoOkIsUntrueAndTheNextGoodCommandWorks(string core)
    {
        // Half of the commands go to a plain core, and the rest to cores with one quirk each and a few drawn ones.
        int commands = Campaign.IsLong ? 167_000 : 4000;
        var random = new Random(core.Sum(letter => letter));
        (int faults, int errors) = Soak(core, [], commands / 2, random);
        Quirk[] quirks = Simulator.QuirksOf(core);
        int done = commands / 2;
        foreach (Quirk quirk in quirks)
        {
            int share = ((commands / 2 / quirks.Length / HealPeriod) + 1) * HealPeriod;
            (int moreFaults, int moreErrors) = Soak(core, [quirk, .. quirks.Where(_ => random.Next(8) == 0)], share, random);
            (faults, errors, done) = (faults + moreFaults, errors + moreErrors, done + share);
        }

        Assert.IsInRange(1, done / 3, errors, "the faults must bite, but most commands must work");
        TestContext.WriteLine($"{core}: {done} commands, {faults} faults, {errors} errors");
    }

    private static (int Faults, int Errors) Soak(string core, Quirk[] quirks, int commands, Random random)
    {
        var bench = new Bench(core, true, int.MaxValue - 60_000);
        bench.Rig.Adopt(quirks);
        var history = new Queue<string>();
        int faults = 0;
        int errors = 0;
        long failedAtUs = 0;
        string Story() => string.Join('\n', history.Prepend(string.Join(' ', quirks)));

        for (int count = 1; count <= commands; count++)
        {
            string fault = random.Next(5) == 0 ? Inject(bench, random) : "";
            faults += fault == "" ? 0 : 1;
            string line = Pick(random);
            (int ffcCount, int flashWrites) = (bench.Core.FfcCount, bench.Core.FlashWrites);
            long askedAtUs = bench.Clock.NowUs;

            string reply = bench.Ask(line);

            // A reading that finds the core back is followed at once by the restoring of what it read.
            string events = bench.Host.TakeEvents();
            bool isOutdated = !line.Contains(' ') && line is not ("ffc" or "save") && events.Contains("core back");

            // So is one that overtakes a late setting whose command had failed.
            isOutdated |= !line.Contains(' ') && bench.Core.Has(Quirk.AppliesLate) && askedAtUs - failedAtUs < LateUs;
            failedAtUs = reply[0] == 'e' ? bench.Clock.NowUs : failedAtUs;
            history.Enqueue($"{count} {fault} {line}: {reply} {events}");
            _ = history.Count > 8 ? history.Dequeue() : null;
            errors += reply[0] == 'e' && !reply.Contains("unsupported") ? 1 : 0;
            int repeats = line == "save" ? bench.Core.FlashWrites - flashWrites : bench.Core.FfcCount - ffcCount;
            Assert.IsTrue(repeats <= 1 && (reply[0] == 'e' || isOutdated || IsTrue(line, reply, repeats, bench)), Story());
            Assert.IsTrue(line == "save" || flashWrites == bench.Core.FlashWrites, Story());
            if (count % HealPeriod == 0)
            {
                Heal(bench);

                // In all, the clock goes round more than once.
                bench.Clock.AdvanceMs(DayMs);
                Assert.AreEqual("ok contrast=31", bench.Ask("contrast 31"), Story());
                Assert.AreEqual(31, bench.Core.ContrastPercent);
            }
        }

        Campaign.AssertNoException(bench);
        return (faults, errors);
    }

    private static string Pick(Random random) => random.Next(200) switch
    {
        0 => "save",
        1 => "snap send",
        < 10 => "ffc",
        < 40 => random.GetItems(["palette black-hot", "palette white-hot", "palette"], 1)[0],
        < 70 => random.GetItems(["flip none", "flip h", "flip v", "flip hv", "flip"], 1)[0],
        < 100 => random.GetItems(["zoom 1", "zoom 1.5", "zoom 2", "zoom in", "zoom out", "zoom"], 1)[0],
        < 140 => $"{random.GetItems(["brightness", "contrast"], 1)[0]} {random.Next(101)}",
        < 170 => random.GetItems(["brightness", "contrast", "brightness up", "contrast down"], 1)[0],
        _ => random.GetItems(
            ["info", "status", "temp", "range", "spot 9 9", "detail 50", "reticle 5 5", "sync", "get brightness"], 1)[0],
    };

    private static bool IsTrue(string line, string reply, int repeats, Bench bench)
    {
        SimulatedCore core = bench.Core;
        string value = reply.Split(' ', '=').ElementAtOrDefault(2);
        if (line == "snap send")
        {
            return bench.Host.TakeData().AsSpan().EndsWith(bench.Camera.Picture.AsSpan(0, bench.Camera.PictureLength));
        }

        return value == "unknown" || line.Split(' ')[0] switch
        {
            "ffc" or "save" => repeats == 1,
            "palette" => core.ShowsBlackHot == (value == "black-hot") && core.ShowsWhiteHot == (value == "white-hot"),
            "flip" => core.SwapsLeftAndRight == value.Contains('h') && core.SwapsTopAndBottom == value.Contains('v'),
            "zoom" => Math.Abs((double.Parse(value, CultureInfo.InvariantCulture) * 100) - core.ZoomHundredths) < 2,
            "brightness" => value == $"{core.BrightnessPercent}",
            "contrast" => value == $"{core.ContrastPercent}",
            _ => true,
        };
    }

    private static string Inject(Bench bench, Random random)
    {
        int kind = random.Next(8);
        int amount = random.Next(1, 256);
        if (kind == 0 && amount < 40)
        {
            // A core that can report nothing shows a restart only by its silence.
            bench.Core.PowerOff();
            bench.RunFor(bench.Core.Has(Quirk.Astir2ConfigIsText) ? 2000 : 0);
            bench.Core.PowerOn();
            bench.RunFor(random.Next(1500, 9000));
            return "restart";
        }

        switch (bench.Core)
        {
            case SimulatedVdcmd core:
                InjectOnI2c(core, kind, amount);
                break;
            case SimulatedAstir2Spi core:
                core.RequestsBeforeFault = amount % 3;
                core.RequestsToDamage = kind % 3 == 0 ? 1 + (amount % 4) : 0;
                core.ResponsesToDrop = kind % 3 == 1 ? 1 + (amount % 4) : 0;
                core.IsReadyStuck = kind == 2 && amount < 30;
                core.StuckLevelIsHigh = amount % 2 == 0;
                break;
            default:
                InjectOnUart(bench, kind, amount, random);
                break;
        }

        return $"fault {kind}/{amount}";
    }

    private static void InjectOnI2c(SimulatedVdcmd core, int kind, int amount)
    {
        core.TransfersUntilNack = kind == 1 ? 1 + (amount % 8) : 0;
        core.TransfersUntilLostAck = kind == 2 ? 1 + (amount % 8) : 0;
        core.NextStatus = kind == 3 ? 0x0E : SimulatedVdcmd.NoOverride;
        core.NextDurationMs = kind == 4 ? amount * 12 : SimulatedVdcmd.NoOverride;
        core.NextDeafMs = kind == 5 ? amount * 6 : 0;
        core.RepliesToGarble = kind == 6 ? 1 + (amount % 3) : 0;
        core.IsStuck = kind == 7 && amount < 40;
    }

    private static void InjectOnUart(Bench bench, int kind, int amount, Random random)
    {
        SimulatedUart uart = bench.Rig.Uart;
        uart.ClearFaults();
        if (kind < 4)
        {
            uart.Inject((LineFault)kind, random.Next(24), kind == (int)LineFault.Delay ? amount * 8 : amount);
        }
        else if (kind == 4)
        {
            byte[] noise = new byte[1 + (amount % 40)];
            random.NextBytes(noise);
            uart.Send(noise, 0, noise.Length, bench.Clock.NowUs + random.Next(6000));
        }
        else
        {
            uart.RepliesToDrop = kind == 5 ? 1 + (amount % 4) : 0;
            uart.ReachesDevice = kind != 6 || amount > 40;
            uart.HearsDevice = kind != 7 || amount > 40;
        }
    }

    private static void Heal(Bench bench)
    {
        bench.Rig.Uart.ClearFaults();
        if (bench.Core is SimulatedVdcmd i2c)
        {
            InjectOnI2c(i2c, 0, 0);
        }
        else if (bench.Core is SimulatedAstir2Spi spi)
        {
            (spi.RequestsToDamage, spi.ResponsesToDrop, spi.IsReadyStuck) = (0, 0, false);
        }

        // Long enough for a core that is still booting.
        bench.RunFor(13_000);
    }
}
