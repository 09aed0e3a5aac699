namespace ThermalBridge.Tests.Choices;

[TestClass]
public class StoredChoiceTests
{
    [TestMethod]
    public void SavedChoicesAreInForceAfterAPowerCutOfBoardAndDevices()
    {
        var bench = new Bench("vdcmd-256", true);
        foreach (string command in new[]
        {
            "core auto", "set emissivity 64", "camera set baud 38400", "camera set compression 80",
            "camera set alarm-timing 1 500", "config save",
        })
        {
            bench.CheckStart(command, "ok");
        }

        Expect.Contains(
            "\nset vdcmd-256 emissivity 64\nset vc0706 baud 38400\nset vc0706 compression 80\nset vc0706 alarm-timing 1 500\n",
            StoredText(bench));
        var next = new Bench("vdcmd-256", true);
        next.Settings.Put("SETTINGS.CFG", bench.Settings.Content("SETTINGS.CFG"));

        next.AwaitEvent("! core restored", 5000);
        next.AwaitEvent("! camera restored", 5000);

        next.Check("get emissivity", "ok emissivity=64");
        next.Check("camera get alarm-timing", "ok flags=1 time=500");
        Assert.AreEqual(80, next.Camera.Compression);
        Assert.AreEqual(38400, next.Camera.BaudRate);
        Expect.Between(0, 38400, next.Camera.HighestBaudRate, "the highest rate that it was given");
    }

    [TestMethod]
    public void ACameraWithAnotherAddressIsFoundAfterARestart()
    {
        var bench = new Bench("none", true);
        bench.Camera.StoredSerialNumber = 2;
        bench.Camera.PowerOff();
        bench.Camera.PowerOn();
        bench.RunFor(1000);

        bench.Check("camera set serial-number 2", "ok serial-number=2");
        bench.Check("config save", "ok");
        bench.Camera.PowerOff();
        bench.Camera.PowerOn();
        bench.Restart();
        bench.RunFor(2000);

        bench.CheckStart("snap", "ok file=IMG_0001.JPG");
    }

    [TestMethod]
    public void ASaveWhileTheCoreIsAbsentKeepsItsChoices()
    {
        var bench = new Bench("vdcmd-256");
        bench.Check("core auto", "ok core=vdcmd-256");
        bench.Check("set emissivity 64", "ok emissivity=64");
        bench.Check("config save", "ok");
        bench.Core.PowerOff();
        bench.Restart();

        bench.Check("config interval 5 save", "ok interval=5");
        bench.Core.PowerOn();
        bench.Restart();
        bench.AwaitEvent("! core restored", 8000);

        bench.Check("get emissivity", "ok emissivity=64");
    }

    [TestMethod]
    public void ABoardsDefaultsCanHoldChoicesWhichASaveCanForget()
    {
        var bench = new Bench("vdcmd-256");
        bench.Board.Defaults = "core auto\nset vdcmd-256 emissivity 100";
        bench.Check("get emissivity", "ok emissivity=100");

        bench.Check("forget", "ok forgotten=1");
        bench.Check("config save", "ok");
        bench.Restart();

        bench.Check("choices", "ok choices=0");
    }

    [TestMethod]
    public void AStoredLineThatIsNoChoiceIsToldAndNeverRun()
    {
        foreach (string line in new[]
        {
            "do vdcmd-256 reset-all", "do vdcmd-256 save", "set vdcmd-256 nothing 1", "set vdcmd-256 emissivity",
            "set vdcmd-256 gain loud", "set none gain 1", "set other gain 1", "set",
        })
        {
            var bench = new Bench("vdcmd-256");
            bench.Board.Defaults = "core vdcmd-256\n" + line + "\nflip h";

            bench.AwaitEvent("! core restored", 3000);

            Expect.StartsWith("! startup err unknown the stored choice ", bench.Host.Events);
            Expect.That(bench.Core.SwapsLeftAndRight && bench.Core.FlashWrites == 0, line);
        }
    }

    [TestMethod]
    public void AStoredValueOutOfRangeIsToldAndNotSent()
    {
        var bench = new Bench("vdcmd-256");
        bench.Board.Defaults = "core vdcmd-256\nset vdcmd-256 emissivity 999";

        bench.AwaitEvent("! core not-restored setting=emissivity", 3000);

        Assert.AreEqual(0, bench.Core.Violations);
    }

    private static string StoredText(Bench bench)
    {
        byte[] file = bench.Settings.Content("SETTINGS.CFG");
        return Ascii.Text(file, 0, file.Length);
    }
}
