using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Cores;

[TestClass]
public class DetectionTests
{
    [TestMethod]
    public void ACoreIsFoundUnaskedWhateverTheClockReadsAtTheStart()
    {
        foreach (int startMs in new[] { 0, -1_000_000, int.MinValue, int.MaxValue - 100 })
        {
            new Bench("lgc6122", false, startMs).AwaitEvent("! core found", 3000);
        }
    }

    [TestMethod]
    public void AFreshBoardFindsEachCoreWithinThreeSecondsAndChangesNothing()
    {
        foreach (string core in SimulatedRig.CoreNames())
        {
            var bench = new Bench(core);
            bench.Board.Defaults = "";
            int hash = bench.Core.SettingsHash;

            bench.AwaitEvent("! core found name=" + core + " port=simulated\n", 3000);

            Assert.AreEqual(hash, bench.Core.SettingsHash, core);
            Assert.AreEqual(0, bench.Core.FlashWrites + bench.Core.FfcCount + bench.Core.Violations, core);
            bench.Check("core", "ok core=" + core);
            bench.Check("palette black-hot", "ok palette=black-hot");
            Expect.Contains(" retries=0 ", bench.Ask("status"));
        }
    }

    [TestMethod]
    public void ACorePluggedInAtAnyMomentOfTheSearchIsFoundWithinThreeSeconds()
    {
        foreach (string core in SimulatedRig.CoreNames())
        {
            for (int delayMs = 50; delayMs < 2500; delayMs += 350)
            {
                var bench = new Bench("auto");
                bench.RunFor(delayMs);

                bench.Rig.Attach(core);

                bench.AwaitEvent("! core found name=" + core + " ", 3000);
            }
        }
    }

    [TestMethod]
    public void OtherVendorsProbesLeaveACoreUnchangedAndWorking()
    {
        foreach (string core in SimulatedRig.CoreNames())
        {
            var bench = new Bench(core);
            int hash = bench.Core.SettingsHash;

            // A core that cannot be heard gets every probe at every rate.
            bench.Rig.Uart.HearsDevice = false;
            bench.Board.Defaults = "core auto\nvideo keep";
            bench.RunFor(6000);
            bench.Rig.Uart.HearsDevice = true;

            Assert.AreEqual(hash, bench.Core.SettingsHash, core);
            bench.Check("core " + core, "ok core=" + core);
            bench.Check("flip h", "ok flip=h");
        }
    }

    [TestMethod]
    public void ACommandThatComesFirstDoesTheSearch()
    {
        var bench = new Bench("astir2-spi");
        bench.Check("core none", "ok core=none");

        bench.Check("core auto", "ok core=astir2-spi");

        bench.Check("config core", "ok core=auto");
    }

    [TestMethod]
    public void AnLgc6122IsFoundAtEachOfItsRates()
    {
        foreach (int baudRate in new[] { 9600, 19200, 38400, 57600, 230400, 921600 })
        {
            var bench = new Bench("lgc6122");
            bench.Board.Defaults = "core auto";
            ((SimulatedLgc6122)bench.Core).Preset(Lgc6122Slot.BaudRate, baudRate);

            bench.AwaitEvent("! core found name=lgc6122", 4000);

            Expect.Contains(" baud=" + baudRate.ToString() + " ", bench.Ask("status"));
            bench.Check("zoom 2", "ok zoom=2.0");
        }
    }

    [TestMethod]
    public void WithNoCoreACommandSaysWhereItLookedWithinTwoSeconds()
    {
        var bench = new Bench("auto");
        for (int pauseMs = 0; pauseMs < 2400; pauseMs += 200)
        {
            bench.RunFor(pauseMs);
            long startUs = bench.Clock.NowUs;

            bench.Check(
                "palette",
                "err timeout no core found; check power, wiring, port and baud on simulated (115200 baud) simulated simulated");

            Expect.Between(0, 2000, bench.MsSince(startUs), "ms to the reply");
        }

        bench.Check("core", "ok core=auto");
    }

    [TestMethod]
    public void ASwappedCoreIsFoundAndGetsTheSamePicture()
    {
        var bench = new Bench("tm5x");
        bench.Board.Defaults = "core auto";
        bench.Check("palette black-hot", "ok palette=black-hot");

        bench.Rig.Attach("vdcmd-640");

        bench.AwaitEvent("! core restored", 8000);
        Assert.IsTrue(bench.Core.ShowsBlackHot);
    }

    [TestMethod]
    public void TwoDevicesOnOneUartAreRefusedAndDetectionKeepsOffTheCamerasUart()
    {
        var bench = new Bench("vdcmd-256", true);
        bench.Board.CoreUart = bench.CameraUart;
        bench.Board.Defaults = "core auto\ncamera vc0706";

        bench.AwaitEvent("! core found name=vdcmd-256", 900);
        Assert.AreEqual("", Hex.Drain(bench.CameraUart.Written));
        bench.CheckStart("core tm5x", "err unsupported tm5x and the camera cannot share this board's UART");
        bench.Check("core", "ok core=vdcmd-256");
        bench.Check("camera none", "ok camera=none");
        bench.Check("core tm5x", "ok core=tm5x");
        bench.CheckStart("camera vc0706", "err unsupported tm5x and the camera cannot share this board's UART");
    }

    [TestMethod]
    public void ACoreOnABusThatTheBoardLacksIsRefused()
    {
        var bench = new Bench("tm5x");
        bench.Board.I2c = null;

        bench.Check("core vdcmd-256", "err unsupported Bench has no port for vdcmd-256");
        bench.Check("core", "ok core=tm5x");
    }
}
