using ThermalBridge.Astir2;

namespace ThermalBridge.Tests.Astir2;

[TestClass]
public class SpiFaultTests
{
    [TestMethod]
    public void AStuckReadyIsATimeoutAndTheNextCommandWorks()
    {
        foreach (bool level in new[] { false, true })
        {
            Rig rig = Rig.OnSpi().Greeted();
            rig.Clock.IdleUs = 10_000;
            rig.Spi.IsReadyStuck = true;
            rig.Spi.StuckLevelIsHigh = level;
            long startUs = rig.Clock.NowUs;

            Expect.Is(Status.Timeout, rig.Core.Set(Astir2Command.Contrast, 1));

            Expect.Between(1, 1500, rig.MsSince(startUs), "ms");
            Expect.Contains(level ? "stays active" : "no ready", rig.Core.Diagnostics.Problem);
            rig.Spi.IsReadyStuck = false;
            Expect.Ok(rig.Core.Set(Astir2Command.Contrast, 2));
            Assert.AreEqual(2, rig.Core.Diagnostics.Retries);
            Assert.AreEqual(1, rig.Core.Diagnostics.Timeouts);
        }
    }

    [TestMethod]
    public void ABrokenBusIsATimeoutAndTheNextCommandWorks()
    {
        Rig rig = Rig.OnSpi().Greeted();

        rig.Bus.IsBroken = true;
        Expect.Is(Status.Timeout, rig.Core.Get(Astir2Command.Contrast, out _));
        rig.Bus.IsBroken = false;
        Assert.AreEqual(40, rig.Get(Astir2Command.Contrast));
    }

    [TestMethod]
    public void StrayClocksAtOpenAndLongIdleStepsCostNoRetry()
    {
        Rig rig = Rig.OnSpi();
        rig.Clock.IdleUs = 25_000;
        rig.Spi.ExecutionUs = 30_000;

        Expect.Ok(rig.Core.Set(Astir2Command.Contrast, 2));

        Assert.AreEqual(0, rig.Core.Diagnostics.Retries);
    }

    [TestMethod]
    public void AllZerosOrAllOnesIsNeverSuccessWhateverReadyDoes()
    {
        foreach (string response in new[] { "00 00 00 00 00 00 00 00", "FF FF FF FF FF FF FF FF" })
        {
            Rig rig = Rig.OnSpi();
            var kind = new Astir2SpiKind(Kinds.Wiring(rig.Clock, spi: rig.Bus, spiReady: rig.Spi.Ready)).Declared();
            var bytes = new byte[8];
            for (int call = 0; call < 7; call++)
            {
                rig.Bus.Response = null;
                rig.Greeted().Bus.Response = response;
                Status status = call switch
                {
                    0 => rig.Core.Ping(),
                    1 => rig.Core.Get(Astir2Command.Brightness, out _),
                    2 => rig.Core.Set(Astir2Command.Brightness, 0),
                    3 => rig.Core.Set(Astir2Command.Overlay, 0),
                    4 => rig.Core.ReadMemory(5, 0, bytes, 0, 8),
                    5 => rig.Core.DrawOverlay(0, 0, 8, bytes, 0, 8),
                    _ => rig.Core.Save(),
                };
                Expect.Is(Status.Corrupt, status, call.ToString());
            }

            Assert.IsFalse(kind.Probe(null));
        }
    }

    [TestMethod]
    public void EachStatusCodeIsNamed()
    {
        string[] problems = { "wrong packet title", "wrong packet checksum", "command not recognized" };
        for (int code = 1; code <= 3; code++)
        {
            Rig rig = Rig.OnSpi().Greeted();
            rig.Bus.Response = "0" + code.ToString();

            Expect.Is(Status.Device, rig.Core.Get(Astir2Command.Palette, out _));

            Assert.AreEqual(problems[code - 1], rig.Core.Diagnostics.Problem);
            Assert.AreEqual(code, rig.Core.Diagnostics.VendorCode);
        }
    }

    [TestMethod]
    public void ADamagedRequestOrALostResponseIsRetried()
    {
        Rig rig = Rig.OnSpi().Greeted();

        rig.Spi.RequestsToDamage = 2;
        Expect.Ok(rig.Core.Set(Astir2Command.Contrast, 7));
        rig.Spi.ResponsesToDrop = 2;
        Assert.AreEqual(7, rig.Get(Astir2Command.Contrast));

        Assert.AreEqual(4, rig.Core.Diagnostics.Retries);
    }

    [TestMethod]
    public void AResponseReadTooLateDoesNotHideARefusal()
    {
        Rig rig = Rig.OnSpi().Greeted();
        rig.Spi.RequestsToDamage = 1;
        rig.Bus.StallsOnce = rig.Clock;

        Expect.Ok(rig.Core.Set(Astir2Command.OverlayInvertArea, 9));

        Assert.AreEqual(9, rig.Model.Register(0x47));
        Assert.AreEqual(1, rig.Core.Diagnostics.CorruptFrames);
    }

    [TestMethod]
    public void ARegisterReadThatIsTooLateIsRetriedNotTakenForZero()
    {
        Rig rig = Rig.OnSpi().Greeted();
        rig.Bus.StallsOnce = rig.Clock;

        Assert.AreEqual(40, rig.Get(Astir2Command.Contrast));

        Assert.AreEqual(1, rig.Core.Diagnostics.Retries);
    }

    [TestMethod]
    public void ALateResponseDoesNotAnswerTheNextCommand()
    {
        for (int executionMs = 210; executionMs < 1000; executionMs += 45)
        {
            Rig rig = Rig.OnSpi().Greeted();
            rig.Spi.ExecutionUs = executionMs * 1000;
            rig.Core.Get(Astir2Command.Contrast, out _);
            rig.Spi.ExecutionUs = 200;

            Assert.AreEqual(0x7D, rig.Get(Astir2Command.MaxGain));
        }
    }

    [TestMethod]
    public void AFaultAtAnyStepOfAnEraseHarmsNoOtherSectorAndReturnsTheFlash()
    {
        for (int fault = 0; fault < 24; fault++)
        {
            Rig rig = Rig.OnSpi().Greeted();
            rig.Spi.RequestsBeforeFault = 1 + (fault / 2);
            rig.Spi.RequestsToDamage = fault % 2;
            rig.Spi.ResponsesToDrop = 1 - (fault % 2);

            Status status = rig.Core.Do(Astir2Command.EraseSector, 3);

            Assert.AreEqual(fault >= 20, status == Status.Ok, fault.ToString());
            Expect.Between(status == Status.Ok ? 1 : 0, 1, rig.Model.Flash.Erases, "erases");
            Assert.AreEqual(rig.Model.Flash.Erases == 0 ? -1 : 0x30000, rig.Model.Flash.LastErasedAddress);
            Assert.IsFalse(rig.Model.Flash.IsBusy(rig.Clock.NowUs));
            rig.AssertLawful();
        }
    }

    [TestMethod]
    public void FlashWritesAreSpacedAndNeverRepeated()
    {
        Rig rig = Rig.OnSpi().Greeted();

        Expect.Ok(rig.Core.WriteMemoryWindow(1, 0, 64, 0, 0, 64, new byte[2560], 0, 2560));
        Assert.AreEqual(3, rig.Model.FlashWrites);

        rig.Spi.RequestsBeforeFault = 1;
        rig.Spi.ResponsesToDrop = 1;
        Expect.Is(Status.Timeout, rig.Core.WriteMemory(1, 0, new byte[8], 0, 8));
        Assert.AreEqual(4, rig.Model.FlashWrites);
        rig.AssertLawful();
    }

    [TestMethod]
    public void TheProbeIsOneHeaderAndFollowsTheWiringsPolarity()
    {
        Rig rig = Rig.OnSpi();
        var wiring = Kinds.Wiring(rig.Clock, spi: rig.Bus, spiReady: rig.Spi.Ready);
        var kind = new Astir2SpiKind(wiring).Declared();
        int before = rig.Model.SettingsHash;
        rig.Clock.IdleUs = 10_000;

        Assert.IsTrue(kind.Probe(null));
        Assert.AreEqual(64, rig.Bus.Request(0xFC).Length);

        rig.Spi.ReadyIsActiveHigh = false;
        long startUs = rig.Clock.NowUs;
        Assert.IsFalse(kind.Probe(null));
        Expect.Between(1, 250, rig.MsSince(startUs), "ms");

        wiring.Set("spi-ready", 0);
        Assert.IsTrue(kind.Probe(null));
        Expect.Ok(kind.Driver().Ping());
        Assert.AreEqual("astir2-spi", kind.Driver().Name);
        Assert.AreEqual(before, rig.Model.SettingsHash);
        rig.AssertLawful();
    }
}
