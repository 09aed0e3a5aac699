using ThermalBridge.Simulation;
using ThermalBridge.Vc0706;

namespace ThermalBridge.Tests.Vc0706;

[TestClass]
public class ConnectionTests
{
    private static readonly int[] Rates = { 9600, 19200, 38400, 57600, 115200 };

    [TestMethod]
    public void AnyCommandFindsTheCameraAtAnyRateAndRestoresItsSettings()
    {
        foreach (int rate in Rates)
        {
            var rig = Rig.Connected();
            Expect.Ok(rig.Camera.Set(Vc0706Command.Compression, 0x60));
            Expect.Ok(rig.Camera.SetTiming(Vc0706Command.AlarmTiming, 2, 100));
            Expect.Ok(rig.Camera.Set(Vc0706Command.SerialNumber, 0x10));
            rig.Device.BootBaudRate = rate;
            rig.PowerCycle();
            rig.Clock.AdvanceMs(1000);

            rig.AssertValue(Vc0706Command.Compression, 0x60);

            Expect.Ok(rig.Camera.GetTiming(Vc0706Command.AlarmTiming, out int flags, out int time));
            Assert.IsTrue(flags == 2 && time == 100);
            rig.AssertValue(Vc0706Command.SerialNumber, 0);
            Assert.AreEqual(115200, rig.Device.BaudRate);
            rig.AssertResumedCleanly();
        }
    }

    [TestMethod]
    public void ShortPingsFindTheCameraAtAnyRate()
    {
        foreach (int rate in Rates)
        {
            var rig = Rig.Connected();
            Expect.Ok(rig.Camera.Set(Vc0706Command.Mirror, 1));
            Expect.Ok(rig.Camera.Set(Vc0706Command.Downsize, 0x11));
            rig.Clock.IdleUs = 10_000;
            rig.Device.BootBaudRate = rate;
            rig.Device.ResumeReplyMs = 280;
            rig.PowerCycle();
            Status status = Status.Busy;
            for (int pings = 0; status != Status.Ok; pings++)
            {
                Expect.Between(0, 12, pings, "the count of pings");
                int startMs = rig.Clock.NowMs;
                status = rig.Camera.Ping();
                Expect.Between(0, 250, rig.Clock.NowMs - startMs, "ms in a ping");
                rig.Camera.TakeMotion();
            }

            Assert.AreEqual(115200, rig.Device.BaudRate);
            rig.Written();
            Expect.Ok(rig.Camera.Ping());
            string query = rig.Written();
            Expect.That(query is "56 00 11 00" or "56 00 34 01 00", query);
            rig.AssertResumedCleanly();
        }
    }

    [TestMethod]
    public void ASilentCameraTimesOutInTime()
    {
        for (int variant = 0; variant < 9; variant++)
        {
            // Never there, gone while idle, and gone before it confirmed the last snapshot's resume.
            int history = variant / 3;
            Rig rig = history == 0 ? new Rig() : Rig.Connected();
            rig.Clock.IdleUs = 10_000;
            if (history == 2)
            {
                rig.SnapIntact();
            }

            rig.Device.PowerOff();
            int startMs = rig.Clock.NowMs;

            Status status = (variant % 3) switch
            {
                0 => rig.Snap(),
                1 => rig.Camera.Set(Vc0706Command.Mirror, 1),
                _ => rig.Camera.Do(Vc0706Command.EraseFlash),
            };

            Expect.Is(Status.Timeout, status);
            Expect.Between(0, 1500, rig.Clock.NowMs - startMs, "ms in variant " + variant.ToString());
            Assert.AreEqual(1, rig.Camera.Diagnostics.Timeouts);
            Expect.Lacks("56 00 62", rig.Written());
        }
    }

    [TestMethod]
    public void SetsEachRateWithItsDivisorAndKeepsItOverAReset()
    {
        string[] divisors = { "AE C8", "56 E4", "2A F2", "1C 4C", "0D A6" };
        var rig = Rig.Connected();
        for (int index = 0; index < Rates.Length; index++)
        {
            Expect.Ok(rig.Camera.Set(Vc0706Command.Baud, Rates[index]));
            Expect.Contains("56 00 24 03 01 " + divisors[index], rig.Written());
            Expect.Ok(rig.Camera.Do(Vc0706Command.Reset));
            Assert.AreEqual(Rates[index], rig.Device.BaudRate);
            rig.SnapIntact();
        }

        rig.AssertResumedCleanly();
    }

    [TestMethod]
    public void ACameraThatKeepsItsRateIsUsedAtThatRate()
    {
        var rig = new Rig();
        rig.Device.RefusedOpcode = 0x24;

        rig.SnapIntact();

        rig.AssertValue(Vc0706Command.Baud, 38400);
        Expect.Is(Status.Device, rig.Camera.Set(Vc0706Command.Baud, 57600));
    }

    [TestMethod]
    public void ALostReplyToAChangeOfRateOrAddressDoesNotLoseTheCamera()
    {
        const int VersionReplyBytes = 16;
        var rig = Rig.Connected();
        rig.Uart.Inject(LineFault.Drop, VersionReplyBytes);
        Expect.Ok(rig.Camera.Set(Vc0706Command.Baud, 57600));

        rig.Uart.Inject(LineFault.Drop, VersionReplyBytes);
        Expect.Ok(rig.Camera.Set(Vc0706Command.SerialNumber, 0x10));
        Assert.AreEqual(1, rig.Device.CountOf(0x21));

        rig.AssertValue(Vc0706Command.SerialNumber, 0x10);
        rig.SnapIntact();
    }

    [TestMethod]
    public void ALateReplyDoesNotAnswerTheNextRequest()
    {
        var rig = Rig.Connected();
        Expect.Ok(rig.Camera.Set(Vc0706Command.Backlight, 1));
        rig.Uart.Inject(LineFault.Delay, 0, 250);
        rig.Uart.Inject(LineFault.Delay, 8, 20);

        rig.AssertValue(Vc0706Command.Backlight, 1);
        rig.AssertValue(Vc0706Command.Exposure, Vc0706Camera.ByGpio);

        Assert.AreEqual(1, rig.Camera.Diagnostics.Retries);
    }

    [TestMethod]
    public void AReplyThatLostItsStatusByteIsNotTakenForARefusal()
    {
        // 76 00 34 00 04 00 ... arrives as 76 00 34 04 00.
        var rig = Rig.Connected();
        rig.Uart.Inject(LineFault.Drop, 3);

        rig.AssertValue(Vc0706Command.FrameLength, 0);

        Assert.AreEqual(1, rig.Camera.Diagnostics.Retries);
    }

    [TestMethod]
    public void ACameraThatIsStillBootingIsFoundWhereverTheSearchStands()
    {
        for (int pings = 0; pings < 6; pings++)
        {
            var rig = new Rig();
            rig.Device.PowerOff();
            for (int ping = 0; ping < pings; ping++)
            {
                Expect.Is(Status.Timeout, rig.Camera.Ping());
            }

            rig.Device.PowerOn();

            rig.AssertValue(Vc0706Command.Baud, 115200);
        }
    }

    [TestMethod]
    public void AnEraseIsAwaitedAndNeverSentTwice()
    {
        var rig = Rig.Connected();
        Expect.Ok(rig.Camera.Do(Vc0706Command.EraseFlash));
        rig.Uart.Inject(LineFault.Drop, 16 + 2);

        Expect.Is(Status.Corrupt, rig.Camera.Do(Vc0706Command.EraseFlashSector, 0));

        Assert.AreEqual(1, rig.Device.CountOf(0x61));
        rig.AssertResumedCleanly();
    }

    [TestMethod]
    public void AResetVoidsTheUsersSettings()
    {
        var rig = Rig.Connected();
        Expect.Ok(rig.Camera.Set(Vc0706Command.Compression, 0x60));
        Expect.Ok(rig.Camera.Set(Vc0706Command.TvOut, 0));
        rig.AssertValue(Vc0706Command.TvOut, 0);

        Expect.Ok(rig.Camera.Do(Vc0706Command.Reset));

        rig.AssertValue(Vc0706Command.Compression, 0x35);
        Expect.Is(Status.NotKnown, rig.Camera.Get(Vc0706Command.TvOut, out _));
    }
}
