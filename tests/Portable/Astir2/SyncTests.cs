using ThermalBridge.Astir2;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Astir2;

[TestClass]
public class SyncTests
{
    [TestMethod]
    public void EveryPairOfModesEndsWithTheRightRegisterAndPin()
    {
        SyncMode[] modes = { SyncMode.Off, SyncMode.External, SyncMode.SingleFrame };
        int[] registers = { 0, 1, 3 };
        foreach (Rig rig in Rig.OnBoth())
        {
            for (int pair = 0; pair < 9; pair++)
            {
                foreach (int index in new[] { pair / 3, pair % 3 })
                {
                    Expect.Ok(rig.Sync.Select(modes[index], index * 3));
                    Expect.Ok(rig.Sync.ReadMode(out SyncMode mode));
                    Assert.AreEqual((int)modes[index], (int)mode);
                    Assert.AreEqual(registers[index], rig.Model.Register(0x63));
                    Assert.AreEqual(index * 3, rig.Sync.RateHz);
                    Assert.AreEqual(index > 0, rig.Line.BridgeDrives);
                }
            }

            Assert.AreEqual(0, rig.Line.WaveHz);
        }
    }

    [TestMethod]
    public void APulseOrTriggerLeavesOffButKeepsSingleFrame()
    {
        foreach (Rig rig in Rig.OnBoth())
        {
            Expect.Ok(rig.Sync.Pulse());
            Assert.AreEqual(1, rig.Model.Register(0x63));
            Expect.Ok(rig.Core.Set(Astir2Command.SyncMode, 0));
            Expect.Ok(rig.Sync.Trigger());
            Assert.AreEqual(1, rig.Model.Register(0x63));

            Expect.Ok(rig.Core.Set(Astir2Command.SyncMode, 3));
            rig.Sent();
            Expect.Ok(rig.Core.Do(Astir2Command.Trigger));
            Expect.Contains(rig.Spi == null ? "sync 131\r" : "63 83;", rig.Sent());
            Assert.AreEqual(3, rig.Get(Astir2Command.SyncMode));
            Assert.IsTrue(rig.Line.PulseCount == 1 && rig.Model.SoftwareTriggers == 2);
            rig.AssertLawful();
        }
    }

    [TestMethod]
    public void TheRepeatingTriggerKeepsItsMeanRateAndItsDistance()
    {
        foreach (int stepUs in new[] { 2300, 7000, 10_000 })
        {
            for (int rateHz = 1; rateHz <= 6; rateHz++)
            {
                Rig rig = Rig.OnSpi();
                Expect.Ok(rig.Sync.Select(SyncMode.External, rateHz));
                rig.Clock.IdleUs = stepUs;

                Assert.AreEqual(30 * rateHz, PollFor(rig, 29_950), rateHz.ToString() + " Hz");
            }
        }
    }

    [TestMethod]
    public void PulsesMissedInAStallAreNotMadeUpFor()
    {
        Rig rig = Rig.OnSpi();
        Expect.Ok(rig.Sync.Select(SyncMode.External, 2));
        PollFor(rig, 100);

        rig.Clock.AdvanceMs(5200);

        Assert.AreEqual(4, PollFor(rig, 1990));
    }

    [TestMethod]
    public void ATriggerWaitsItsTurnWhileTheIdleStepPolls()
    {
        var time = new VirtualClock();
        var clock = new PollingClock(time);
        var line = new SimulatedSyncLine(time);
        var port = new SimulatedUart(time, baudRate: 57600);
        var model = new SimulatedAstir2Uart(time, port, true, line);
        ExternalSync sync = clock.Sync = new Astir2Core(port, clock).Sync;
        sync.Pin = line;
        Expect.Ok(sync.Select(SyncMode.External, 6));

        for (int round = 1; round <= 20; round++)
        {
            clock.Wait(round * 17);
            Expect.Ok(sync.Trigger());
            long triggeredUs = time.NowUs;
            Expect.Ok(sync.Pulse());
            Expect.Between(160_000, 162_000, line.LastPulseUs - triggeredUs, "us");
        }

        Assert.AreEqual(20, model.SoftwareTriggers);
        Assert.IsTrue(line.PulseCount > 20);
        Assert.AreEqual(0, model.Violations);
    }

    [TestMethod]
    public void AnUnconfirmedTriggerIsNotRepeatedAndAFailedChangeKeepsThePulses()
    {
        Rig rig = Rig.OnSpi();
        Expect.Ok(rig.Sync.Select(SyncMode.External, 5));
        rig.Spi.ResponsesToDrop = 1;
        Expect.Is(Status.Timeout, rig.Sync.Trigger());
        Assert.AreEqual(1, rig.Model.SoftwareTriggers);

        rig.Model.PowerOff();
        Expect.Is(Status.Timeout, rig.Sync.Select(SyncMode.Off, 0));
        rig.Sync.CoreLost();
        Assert.AreEqual(5, PollFor(rig, 990));

        rig.Sync.Abandon();
        Assert.AreEqual(0, PollFor(rig, 990));
        Assert.IsFalse(rig.Line.BridgeDrives);
    }

    [TestMethod]
    public void TheSmallSensorHasNoSync()
    {
        foreach (Rig rig in Rig.OnBoth(false))
        {
            Expect.Is(Status.Unsupported, rig.Sync.Pulse());
            Expect.Is(Status.Unsupported, rig.Sync.Trigger());
            Expect.Is(Status.Unsupported, rig.Sync.Select(SyncMode.External, 1));
            Expect.Is(Status.Unsupported, rig.Sync.ReadMode(out _));
            Expect.Is(Status.Unsupported, rig.Core.Set(Astir2Command.SyncMode, 1));
            Assert.IsTrue(rig.Core.Sync == null);
            Assert.AreEqual(0, rig.Line.History.Count);
            rig.AssertLawful();
        }
    }

    [TestMethod]
    public void WithoutAPinOnlyTheSoftwareTriggerWorks()
    {
        Rig rig = Rig.OnUart();
        rig.Sync.Pin = null;

        Expect.Is(Status.Unsupported, rig.Sync.Pulse());
        Expect.Is(Status.Unsupported, rig.Sync.Select(SyncMode.External, 1));
        Expect.Is(Status.Unsupported, rig.Sync.Select(SyncMode.Output, 0));
        Assert.AreEqual("", rig.Sent());
        Expect.Ok(rig.Sync.Trigger());
    }

    /// <summary>Returns the number of pulses, having checked the distance between each two.</summary>
    private static int PollFor(Rig rig, int durationMs)
    {
        SimulatedSyncLine line = rig.Line;
        int before = line.PulseCount;
        for (long endUs = rig.Clock.NowUs + (durationMs * 1000L); rig.Clock.NowUs < endUs; rig.Clock.Idle())
        {
            int count = line.PulseCount;
            long lastUs = line.LastPulseUs;
            rig.Sync.Poll();
            if (count > 0 && line.PulseCount > count)
            {
                Assert.IsTrue(line.LastPulseUs - lastUs >= 160_000);
            }
        }

        return line.PulseCount - before;
    }

    private sealed class PollingClock : IClock
    {
        private readonly VirtualClock _time;

        public PollingClock(VirtualClock time) => _time = time;

        public ExternalSync Sync { get; set; }

        public int NowMs => _time.NowMs;

        public void Idle()
        {
            _time.Idle();
            Sync.Poll();
        }

        public void Spin() => _time.Spin();
    }
}
