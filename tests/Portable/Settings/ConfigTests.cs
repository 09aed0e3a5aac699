using ThermalBridge.App.Storage;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Settings;

[TestClass]
public class ConfigTests
{
    [TestMethod]
    public void ThePictureAtTheLastSaveComesBackAtPowerUp()
    {
        var bench = new Bench("lgc6122");
        foreach (string command in new[] { "palette black-hot", "zoom 2.5", "reticle 300 200", "config save", "zoom 4" })
        {
            bench.CheckStart(command, "ok");
        }

        bench.Core.PowerOff();
        bench.Restart();
        bench.Core.PowerOn();
        bench.AwaitEvent("! core restored", 12000);

        Assert.IsTrue(bench.Core.ShowsBlackHot);
        Assert.AreEqual(250, bench.Core.ZoomHundredths);
        Expect.Contains(" x=300 y=200", bench.Ask("reticle"));
    }

    [TestMethod]
    public void EveryKeyKeepsItsValueOverARestart()
    {
        var bench = new Bench();
        bench.Check("bind 4 hold camera do osd-text 1 2 \"A # b\"", "ok button4-hold=\"camera do osd-text 1 2 \\\"A # b\\\"\"");
        CommandTable table = bench.Bridge.Payload.Config.Table;
        for (ConfigKey key = ConfigKey.Zoom; (int)key < bench.Bridge.Payload.Config.Count; key++)
        {
            if (table.ValueNames((int)key) == null && !bench.Bridge.Payload.Config.IsText(key) && key != ConfigKey.HostBaud)
            {
                int maximum = table.Maximum(table.FirstArgument((int)key));
                string value = table.Has((int)key, KeyTraits.Hundredths) ? "1,25" : maximum.ToString();
                bench.CheckStart("config " + table.Name((int)key) + " " + value, "ok ");
            }
        }

        foreach (string change in new[] { "palette Rainbow", "flip hv", "sync adaptive", "spi-ready low", "motion on", "button1-short none", "trigger snap" })
        {
            bench.Check("config " + change, "ok " + change.Split(' ')[0] + "=" + change.Split(' ')[1].ToLower());
        }

        bench.CheckStart("config", "ok keys=");
        string before = bench.Host.Details;
        bench.Check("config save", "ok");
        bench.Restart();

        bench.CheckStart("config", "ok keys=");
        Assert.AreEqual(before, bench.Host.Details);
        Assert.AreEqual("", bench.Host.Events);
    }

    [TestMethod]
    public void ABadValueChangesNothing()
    {
        var bench = new Bench("tm5x");

        bench.Check("config interval -1", "err range interval is 0..86400");
        bench.Check("config interval 5 minutes", "err syntax interval takes one value");
        bench.CheckStart("config palette sepia", "err unknown tm5x has no sepia; choose from white-hot|");
        bench.Check("config core-invert on", "err unsupported Bench has no way to invert its core UART");

        bench.Check("config interval", "ok interval=0");
        bench.Check("config palette", "ok palette=keep");
        bench.Check("config core-invert", "ok core-invert=off");
    }

    [TestMethod]
    public void APictureKeyIsCheckedAgainstTheCoreAndAppliedBeforeTheReply()
    {
        var bench = new Bench("lgc6122");

        bench.Check("config zoom 9", "err range zoom is 1.0..4.0");
        bench.Check("config sync-hz 30", "err range sync-hz is 40..50");
        bench.Check("config zoom 3", "ok zoom=3.0");

        Assert.AreEqual(300, bench.Core.ZoomHundredths);
        new Bench("tm5x").Check("config zoom 2", "err unsupported tm5x has no zoom");
    }

    [TestMethod]
    public void TheHostsRateChangesAfterTheReply()
    {
        var bench = new Bench();

        bench.Check("config host-baud 57600", "ok host-baud=57600");

        bench.Host.BaudRate = 57600;
        bench.RunFor(5);
        bench.Check("config save", "ok");
        bench.Host.Uart.BaudRate = 115200;
        bench.Restart();
        bench.RunFor(5);
        bench.Check("echo", "ok echo=off");
    }

    [TestMethod]
    public void AChangeCanBeSavedInTheSameLine()
    {
        var bench = new Bench();
        bench.CheckStart("config interval x save", "err syntax");
        bench.Check("config button4-long config save", "ok button4-long=\"config save\"");
        Assert.AreEqual(0, bench.Settings.Changes);
        bench.Check("config trigger snap save", "ok trigger=snap");
        Assert.AreEqual("SETTINGS.CFG", bench.Settings.Names);

        bench.Check("config host mavlink save", "ok host=mavlink");

        bench.Restart();
        bench.Host.IsBinary = true;
        bench.RunFor(3200);
        Expect.StartsWith("FD 09 ", Hex.Drain(bench.Host.Data));
    }

    [TestMethod]
    public void TheRulingsReachTheDrivers()
    {
        var bench = new Bench("astir2-spi", true);
        ((SimulatedAstir2Spi)bench.Core).ReadyIsActiveHigh = false;
        bench.Camera.OnlyResumeCode = 2;

        bench.Check("config spi-ready low", "ok spi-ready=low");
        bench.Check("config camera-resume 2", "ok camera-resume=2");
        bench.Check("config camera-verify on", "ok camera-verify=on");

        bench.Check("flip h", "ok flip=h");
        bench.CheckStart("camera get version", "ok ");
        bench.CameraUart.Inject(LineFault.Flip, 700);
        bench.CheckStart("snap", "ok ");
        Assert.AreEqual(Hex.Of(bench.Camera.Picture, 0, 1000), Hex.Of(bench.Images.Content("IMG_0001.JPG"), 0, 1000));
        bench.RunFor(300);
        Assert.IsFalse(bench.Camera.IsStopped);
    }

    [TestMethod]
    public void NothingButConfigSaveWritesSettings()
    {
        var bench = new Bench("lgc6122");

        bench.Check("config interval 900", "ok interval=900");
        bench.Buttons[0].Press(10, 80);
        bench.Buttons[1].Press(200, 2000);
        bench.RunFor(60_000);

        Expect.Contains("! button 2 hold ok", bench.Host.Events);
        Assert.AreEqual(0, bench.Settings.Changes + bench.Core.FlashWrites);
    }

    [TestMethod]
    public void HoldingAButtonAtPowerUpStartsWithTheDefaultsAndDoesNothingElse()
    {
        var bench = new Bench();
        bench.Check("config interval 60", "ok interval=60");
        bench.Check("config save", "ok");

        bench.Buttons[0].Press(0, 2000);
        bench.Restart();
        bench.RunFor(3000);

        Assert.AreEqual("! settings skipped using=defaults\n", bench.Host.Events);
        bench.Check("config interval", "ok interval=0");
        bench.Restart();
        bench.Check("config interval", "ok interval=60");
    }

    [TestMethod]
    public void ABoardWithoutStorageUsesItsDefaultsAndTellsOfABadLine()
    {
        var bench = new Bench("tm5x");
        bench.Board.Settings = null;
        bench.Board.Defaults = "# a scope\r\ncore tm5x\r\nbrightness 300\r\n\r\npalette black-hot\r\n";

        bench.Check("palette", "ok palette=black-hot");

        Expect.StartsWith("! startup err range brightness is 0..100\n", bench.Host.Events);
        bench.CheckStart("config save", "err storage Bench has no storage (its settings are the defaults in its folder)");
    }
}
