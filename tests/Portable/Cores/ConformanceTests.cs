using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Cores;

/// <summary>
/// One suite for all six drivers, on a plain core, on one with each of its quirks, and on one with them together.
/// What the picture does is read from the simulator, not from the reply.
/// </summary>
[TestClass]
public class ConformanceTests
{
    private const string Levels = "brightness,contrast,detail";

    [TestMethod]
    public void Tm5xConforms() => Conform("tm5x", "palette," + Levels + ",denoise,flip,autoffc,ffc,save,defaults");

    [TestMethod]
    public void Lgc6122Conforms() =>
        Conform("lgc6122", "palette,zoom," + Levels + ",denoise,flip,autoffc,reticle,ffc,temp,save,defaults,sync");

    [TestMethod]
    public void Astir2Conforms() => Conform("astir2", "palette,zoom," + Levels + ",denoise,flip,save,sync");

    [TestMethod]
    public void Astir2SpiConforms() => Conform("astir2-spi", "palette,zoom," + Levels + ",denoise,flip,reticle,temp,save,sync");

    [TestMethod]
    public void Vdcmd256Conforms() =>
        Conform("vdcmd-256", "palette,zoom," + Levels + ",denoise,flip,autoffc,ffc,spot,range,save,defaults");

    [TestMethod]
    public void Vdcmd640Conforms() =>
        Conform("vdcmd-640", "palette,zoom," + Levels + ",flip,autoffc,ffc,spot,range,save,defaults");

    [TestMethod]
    public void CoordinatesOffTheSensorGetTheLimitsAndSendNothing()
    {
        var bench = new Bench("vdcmd-256");
        bench.RunFor(1000);
        Assert.AreEqual("err range x is 0..255", bench.AskSilently("spot 256 0"));
        Assert.AreEqual("err range y is 0..191", bench.AskSilently("range 0 0 10 192"));

        bench = new Bench("vdcmd-640");
        bench.Check("config sensor-width 384", "ok sensor-width=384");
        bench.RunFor(1000);
        Assert.AreEqual("err range x is 0..383", bench.AskSilently("spot 384 0"));

        bench = new Bench("lgc6122");
        Assert.AreEqual("err range y is 0..511", bench.AskSilently("reticle 0 512"));
        Assert.AreEqual("err range x is 0..639", bench.AskSilently("reticle -1 5"));
    }

    private static void Conform(string core, string caps)
    {
        // A core without a settings block would hide all the quirks of that block.
        Quirk[] together = Simulator.QuirksOf(core);
        for (int index = 0; index < together.Length; index++)
        {
            together[index] = together[index] == Quirk.Astir2ConfigIsText ? Quirk.AppliesLate : together[index];
        }

        string failures = Try(core, caps) + Try(core, caps, together);
#if NET
        // The interpreter would need many minutes for these.
        foreach (Quirk quirk in Simulator.QuirksOf(core))
        {
            failures += Try(core, caps, quirk);
        }
#endif
        Assert.AreEqual("", failures);
    }

    private static string Try(string core, string caps, params Quirk[] quirks)
    {
        try
        {
            var bench = new Bench(core);
            bench.Rig.Adopt(quirks);
            bench.Board.Defaults = bench.Core.Has(Quirk.VdcmdFailsFamilyProbe) ? bench.Board.Defaults : "core auto";
            bench.AwaitEvent("! core found name=" + core + " ", 3000);
            bench.RunFor(2000);
            UseEveryCommand(bench, core, bench.Core.Has(Quirk.Tm5xHasZoom) ? "palette,zoom" + caps.Substring(7) : caps);
            Restart(bench);
            return "";
        }
        catch (System.Exception exception)
        {
            string which = quirks.Length == 1 ? quirks[0].ToString() : quirks.Length.ToString() + " quirks";
            return "\n" + which + ": " + exception.Message;
        }
    }

    private static void Restart(Bench bench)
    {
        SetAndReadBack(bench, "palette", "black-hot");
        SetAndReadBack(bench, "brightness", "37");
        int hash = bench.Core.SettingsHash;
        bench.Host.TakeEvents();
        bench.Core.PowerOff();
        bench.Core.PowerOn();

        bench.AwaitEvent("! core restored", 60_000);

        Assert.AreEqual(hash, bench.Core.SettingsHash, "the settings after a restart");
        Assert.AreEqual(0, bench.Core.Violations, "violations of the manual");
    }

    private static void UseEveryCommand(Bench bench, string core, string caps)
    {
        bench.Check("caps", "ok core=" + core + " caps=" + caps);
        Expect.Contains(" core=" + core + " ", bench.Ask("info"));

        const string samples = "palette black-hot|zoom 2|brightness 40|contrast 40|detail 40|denoise 40|flip h|autoffc on|"
            + "reticle on|ffc|temp|spot 1 1|range|save|sync off|defaults confirm";
        foreach (string sample in samples.Split('|'))
        {
            string name = sample.Split(' ')[0];
            if (("," + caps + ",").IndexOf("," + name + ",") >= 0)
            {
                Exercise(bench, name);
            }
            else
            {
                Assert.AreEqual("err unsupported " + core + " has no " + name, bench.AskSilently(sample));
            }
        }

        Expect.That(bench.Core.Has(Quirk.VdcmdRebootsAfterRestore) || bench.Host.Events.IndexOf("lost") < 0, bench.Host.Events);
    }

    private static void Exercise(Bench bench, string name)
    {
        int flashWrites = bench.Core.FlashWrites;
        int ffcCount = bench.Core.FfcCount;
        switch (name)
        {
            case "palette":
                ExercisePalette(bench);
                break;
            case "zoom":
                ExerciseZoom(bench);
                break;
            case "brightness" or "contrast" or "detail" or "denoise":
                ExerciseLevel(bench, name);
                break;
            case "flip":
                foreach (string flip in new[] { "h", "v", "hv", "none" })
                {
                    SetAndReadBack(bench, name, flip);
                    Assert.AreEqual(flip[0] == 'h', bench.Core.SwapsLeftAndRight, flip);
                    Assert.AreEqual(flip.IndexOf('v') >= 0, bench.Core.SwapsTopAndBottom, flip);
                }

                break;
            case "autoffc":
                Toggle(bench, name, "on", "off");
                break;
            case "reticle":
                Toggle(bench, name, "on", "off");
                bench.Check("reticle 100 90", "ok reticle=on x=100 y=90");
                Expect.Contains(" x=100 y=90", bench.Ask("reticle"));
                break;
            case "ffc":
                Act(bench, "ffc");
                Assert.AreEqual(ffcCount + 1, bench.Core.FfcCount);
                break;
            case "temp":
                Expect.Between(1000, 6000, Hundredths(bench.Ask("temp"), "temp"), "the sensor's temperature");
                break;
            case "spot" or "range":
                ExerciseScene(bench);
                break;
            case "save":
                Act(bench, "save");
                Assert.AreEqual(flashWrites + 1, bench.Core.FlashWrites);
                break;
            case "sync":
                SetAndReadBack(bench, name, "external");
                SetAndReadBack(bench, name, "off");
                break;
            default:
                SetAndReadBack(bench, "palette", "black-hot");
                bench.Check("defaults confirm", "ok");
                bench.RunFor(3000);
                Assert.IsTrue(bench.Core.ShowsWhiteHot);
                break;
        }

        Expect.That(name == "save" || name == "defaults" || flashWrites == bench.Core.FlashWrites, name + " wrote flash");
    }

    // A core that acknowledges nothing gets no "ok" for what cannot be read back.
    private static void Act(Bench bench, string line) =>
        bench.CheckStart(line, bench.Core.Has(Quirk.Tm5xAnswersOnlyReads) ? "err device" : "ok");

    private static void ExercisePalette(Bench bench)
    {
        SetAndReadBack(bench, "palette", "black-hot");
        Assert.IsTrue(bench.Core.ShowsBlackHot);
        SetAndReadBack(bench, "palette", "white-hot");
        Assert.IsTrue(bench.Core.ShowsWhiteHot);
        bench.CheckStart("palette prev", "ok palette=");
        Assert.IsFalse(bench.Core.ShowsWhiteHot);
        int steps = 0;
        bench.Check("palette next", "ok palette=white-hot");
        while (bench.Ask("palette next") != "ok palette=white-hot")
        {
            Expect.That(++steps < 60 && !bench.Core.ShowsWhiteHot, "the palettes go round");
        }
    }

    private static void ExerciseZoom(Bench bench)
    {
        SetAndReadBack(bench, "zoom", "2.0");
        Assert.AreEqual(200, bench.Core.ZoomHundredths);
        int stepped = Hundredths(bench.Ask("zoom out"), "zoom");
        Expect.Between(100, 199, stepped, "zoom after out");
        Expect.Between(stepped - 2, stepped + 2, bench.Core.ZoomHundredths, "the core's zoom");
        SetAndReadBack(bench, "zoom", "1.0");
        bench.Check("zoom out", "ok zoom=1.0");
        Assert.AreEqual(100, bench.Core.ZoomHundredths);
        Expect.Between(101, 200, Hundredths(bench.Ask("zoom in"), "zoom"), "zoom after in");
        Expect.StartsWith("err range zoom is 1.0..", bench.AskSilently("zoom 20"));
    }

    private static void ExerciseLevel(Bench bench, string name)
    {
        Toggle(bench, name, "100", "0");
        bench.Check(name + " down", "ok " + name + "=0");
        Expect.That(bench.Ask(name + " up") != "ok " + name + "=0", name + " up moves");
        bench.Check(name + " down", "ok " + name + "=0");
        if (name == "brightness" || name == "contrast")
        {
            SetAndReadBack(bench, name, "37");
            Assert.AreEqual(37, name == "contrast" ? bench.Core.ContrastPercent : bench.Core.BrightnessPercent);
        }

        Assert.AreEqual("err range " + name + " is 0..100", bench.AskSilently(name + " 101"));
    }

    private static void ExerciseScene(Bench bench)
    {
        string range = bench.Ask("range");
        string hottest = Field(range, "max-x") + " " + Field(range, "max-y");
        Expect.That(Hundredths(range, "max") > Hundredths(range, "min"), range);
        bench.Check("spot " + hottest, "ok spot=" + Field(range, "max"));
        Assert.AreEqual(Field(range, "max"), Field(bench.Ask("range " + hottest + " 0 0"), "max"));
    }

    private static void Toggle(Bench bench, string name, string first, string second)
    {
        SetAndReadBack(bench, name, first);
        int hash = bench.Core.SettingsHash;
        SetAndReadBack(bench, name, second);
        Expect.That(hash != bench.Core.SettingsHash, name + " changed nothing in the core");
    }

    private static void SetAndReadBack(Bench bench, string name, string value)
    {
        bench.Check(name + " " + value, "ok " + name + "=" + value);
        Assert.AreEqual(value, Field(bench.Ask(name), name));
    }

    private static string Field(string reply, string key)
    {
        Expect.Contains(" " + key + "=", reply);
        return reply.Substring(reply.IndexOf(" " + key + "=") + key.Length + 2).Split(' ')[0];
    }

    private static int Hundredths(string reply, string key)
    {
        string[] parts = Field(reply, key).Split('.');
        return int.Parse(parts[0] + (parts[1] + "0").Substring(0, 2));
    }
}
