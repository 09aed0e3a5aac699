using ThermalBridge.Vc0706;

namespace ThermalBridge.Tests.Vc0706;

/// <summary>What the user chose is in force, whenever and however the camera restarts.</summary>
[TestClass]
public class ChoiceTests
{
    private static readonly string[] BootTexts = { "VC0703 1.00\r\nInit end\r\n", "Iniu end\r\n", "Init e#d\r\n", "" };

    [TestMethod]
    public void AStoredRateIsNeverExceeded()
    {
        var rig = new Rig();
        rig.Load(Vc0706Command.Compression, 80);
        rig.Load(Vc0706Command.Baud, 38400);
        for (int boot = 0; boot < 2; boot++)
        {
            rig.SnapIntact();

            Assert.AreEqual(80, rig.Device.Compression);
            Expect.Lacks("56 00 24", rig.Written());
            rig.PowerCycle();
        }
    }

    [TestMethod]
    public void AnAddressThatTheCameraKeepsIsFoundAndNotSet()
    {
        for (int variant = 0; variant < 4; variant++)
        {
            var rig = new Rig();
            rig.Device.StoredSerialNumber = 2;
            rig.Device.BootBaudRate = variant < 2 ? 38400 : 115200;
            rig.Device.Lack(variant < 2 ? 0 : 0x11);
            rig.Uart.EchoesWrites = true;
            rig.PowerCycle();
            rig.Clock.AdvanceMs(600);
            if (variant % 2 == 0)
            {
                Expect.Is(Status.Timeout, rig.Snap());
                Expect.Ok(rig.Choose(Vc0706Command.SerialNumber, 2));
            }
            else
            {
                rig.Load(Vc0706Command.SerialNumber, 2);
            }

            rig.SnapIntact();
            rig.PowerCycle();
            rig.Clock.AdvanceMs(600);
            rig.SnapIntact();

            Expect.Contains("56 02 36 01 00", rig.Written());
            Assert.AreEqual(0, rig.Device.CountOf(0x21));
        }
    }

    [TestMethod]
    public void AChosenAddressThatTheCameraForgetsIsSetAgain()
    {
        var rig = Rig.Connected();
        Expect.Ok(rig.Choose(Vc0706Command.SerialNumber, 7));
        rig.Written();
        rig.PowerCycle();

        rig.SnapIntact();

        Expect.Contains("56 00 21 01 07", rig.Written());
        Assert.AreEqual(7, rig.Device.SerialNumber);
    }

    [TestMethod]
    public void TheNextPictureHasTheChoicesWhateverTheSignsOfARestart()
    {
        foreach (string text in BootTexts)
        {
            for (int rate = 38400; rate <= 115200; rate *= 3)
            {
                Rig rig = WithChoices(rate, text);
                int wanted = rig.Device.SettingsHash;
                rig.PowerCycle();
                rig.Clock.AdvanceMs(600);

                rig.SnapIntact();

                rig.Settle();
                Assert.AreEqual("320x240", rig.PictureSize());
                Assert.AreEqual(wanted, rig.Device.SettingsHash, text);
                Assert.IsTrue(rig.Camera.Diagnostics.TakeRestart());
                rig.Camera.Forget();
                rig.SnapIntact();
                Assert.IsFalse(rig.Camera.Diagnostics.TakeRestart(), "the same restart again");
            }
        }
    }

    [TestMethod]
    public void ARestartInsideAPictureGivesNoMixtureAndLosesNoChoice()
    {
        for (int variant = 0; variant < 24; variant++)
        {
            Rig rig = WithChoices(variant % 2 == 0 ? 38400 : 115200, BootTexts[variant / 2 % 2 * 3]);
            int wanted = rig.Device.SettingsHash;
            Expect.Ok(rig.Camera.BeginSnapshot(rig.Sink));
            for (int turns = new[] { 1, 8, 16, 24, 40, 100 }[variant / 4]; turns > 0; turns--)
            {
                Expect.Is(Status.Busy, rig.Camera.ContinueSnapshot());
                rig.Clock.Idle();
            }

            rig.PowerCycle();
            Status status = rig.Finish();

            Expect.That(status != Status.Ok || (rig.SinkHasPicture() && rig.PictureSize() == "320x240"), variant.ToString());
            rig.SnapIntact(variant.ToString());
            rig.Settle();
            Assert.AreEqual(wanted, rig.Device.SettingsHash, variant.ToString());
        }
    }

    [TestMethod]
    public void ACameraThatRestartsAtEveryStopEndsTheSnapshot()
    {
        Rig rig = WithChoices(38400, BootTexts[0]);
        Expect.Ok(rig.Camera.BeginSnapshot(rig.Sink));
        Status status;
        while ((status = rig.Camera.ContinueSnapshot()) == Status.Busy && rig.Clock.NowMs < 60_000)
        {
            if (rig.Device.IsStopped)
            {
                rig.PowerCycle();
            }

            rig.Clock.Idle();
        }

        Expect.Is(Status.Timeout, status);
        Expect.Contains("check its power", rig.Camera.Diagnostics.Problem);
    }

    [TestMethod]
    public void ARestartInsideACommandLeavesItsRequestAndTheChoicesWhole()
    {
        foreach (string text in BootTexts)
        {
            Rig rig = WithChoices(38400, text);
            rig.PowerCycle();

            Expect.Ok(rig.Choose(Vc0706Command.Colour, 2));

            Assert.AreEqual(80, rig.Device.Compression);
            rig.AssertValue(Vc0706Command.Colour, 2);
            Assert.IsFalse(rig.Camera.LastReadWasCached);
        }
    }

    [TestMethod]
    public void APingNoticesThatMotionIsNoLongerReported()
    {
        var rig = Rig.Connected();
        rig.Device.BootText = "";
        Expect.Ok(rig.Camera.Set(Vc0706Command.Baud, 38400));
        Expect.Ok(rig.Camera.WatchMotion(true));
        rig.PowerCycle();
        rig.Clock.AdvanceMs(600);

        rig.Camera.Ping();
        rig.Camera.Ping();
        rig.Device.TriggerMotion();
        rig.Clock.AdvanceMs(5);

        Assert.IsTrue(rig.Camera.TakeMotion() && rig.Camera.Diagnostics.TakeRestart());
    }

    [TestMethod]
    public void AWrittenRegisterReplacesTheChosenCompression()
    {
        Rig rig = WithChoices(38400, "");

        Expect.Ok(rig.Camera.WriteMemory(Vc0706Memory.Chip, 0x1203, Hex.Parse("00 60"), 0, 2));
        rig.SnapIntact();

        Assert.AreEqual(0x60, rig.Device.Compression);
    }

    [TestMethod]
    public void PowerSavingIsRestoredLastSinceItLocksAClone()
    {
        var rig = new Rig();
        rig.Device.IsClone = true;
        rig.Load(Vc0706Command.PowerSave, 1);
        rig.Load(Vc0706Command.Compression, 80);

        rig.AssertValue(Vc0706Command.PowerSave, 1);

        Assert.AreEqual(80, rig.Device.Compression);
    }

    /// <summary>The camera is used at the rate that it starts at, so that a restart does not show in the rate.</summary>
    private static Rig WithChoices(int baudRate, string bootText)
    {
        var rig = new Rig();
        rig.Device.BootBaudRate = baudRate;
        rig.Device.BootText = bootText;
        rig.PowerCycle();
        rig.Clock.AdvanceMs(600);
        Expect.Ok(rig.Choose(Vc0706Command.Baud, baudRate));
        Expect.Ok(rig.Choose(Vc0706Command.Mirror, Vc0706Camera.ByGpio));
        Expect.Ok(rig.Choose(Vc0706Command.TvOut, 0));
        Expect.Ok(rig.Choose(Vc0706Command.Compression, 80));
        Expect.Ok(rig.Choose(Vc0706Command.Downsize, 0x11));
        Expect.Ok(rig.Camera.SetTiming(Vc0706Command.AlarmTiming, 2, 100));
        rig.Settle();
        return rig;
    }
}
