using ThermalBridge.Vdcmd;

namespace ThermalBridge.Tests.Vdcmd;

[TestClass]
public class FaultTests
{
    [TestMethod]
    public void SaveIsSentOnceThoughTheCoreDoesNotAcknowledgeForThreeSeconds()
    {
        var rig = Rig.Small();
        var trace = Transcript.Verbose();
        rig.Core.Diagnostics.Trace = trace;
        rig.Simulator.NextDeafMs = 3000;
        rig.Simulator.NextDurationMs = 3200;
        Expect.Ok(rig.Core.Save());
        Assert.AreEqual("1D 00 01 0B 0C 00 00 00 00 00", rig.Bus.Take());
        Expect.Contains("> 02 00|> 02 00|< 01", trace.Lines);
        Expect.Contains("< 01|> 02 00|< 00", trace.Lines);
        Expect.Between(3200, 3260, rig.ElapsedMs, "time");
        Assert.AreEqual(1, rig.Simulator.FlashWrites);
        rig.StillWorks();
    }

    [TestMethod]
    public void BusyThenAHardwareErrorIsNamedAndTheNextCommandWorks()
    {
        var rig = Rig.Large();
        var trace = Transcript.Verbose();
        rig.Core.Diagnostics.Trace = trace;
        rig.Simulator.NextStatus = 0x0E;
        rig.Fails(Status.Device, "hardware error", rig.Run("set brightness 10"));
        Expect.Contains("< 01|> 02 00|< 0E", trace.Lines);
        Assert.AreEqual(0x0E, rig.Core.Diagnostics.VendorCode);
        Assert.AreEqual(1, rig.Simulator.Commands);
        Assert.AreEqual(1, rig.Core.Diagnostics.DeviceErrors);
        rig.Reports("get last-result", "last-result=14");
        rig.StillWorks();
    }

    [TestMethod]
    public void EachErrorStatusIsNamed()
    {
        int[] statuses = { 0x06, 0x0A, 0x12, 0x16, 0x02, 0x1A, 0xFE, 0x0C };
        string[] names =
        {
            "length", "unknown command", "unknown sub-command", "parameter", "failed", "failed", "failed", "hardware",
        };
        var rig = Rig.Small();
        for (int index = 0; index < statuses.Length; index++)
        {
            rig.Simulator.NextStatus = statuses[index];
            rig.Fails(Status.Device, names[index], rig.Run("get contrast"));
            Assert.AreEqual(statuses[index], rig.Core.Diagnostics.VendorCode);
            Expect.Lacks("1D 10", rig.Bus.Take());
        }
    }

    [TestMethod]
    public void TheFailedBitAloneIsNoVerdictUntilTheDeadline()
    {
        var rig = Rig.Scripted();
        rig.Bus.Statuses = "00 01 02 00";
        rig.Does("do save");
        Assert.AreEqual("1D 00 01 0B 0C 00 00 00 00 00", rig.Bus.Take());
        rig.Bus.Statuses = "00 02 02 01 02 16";
        rig.Fails(Status.Device, "parameter", rig.Run("do save"));

        rig = Rig.Small();
        rig.Simulator.NextStatus = 0x02;
        rig.Fails(Status.Device, "failed", rig.Run("get contrast"));
        Expect.Between(2000, 2100, rig.ElapsedMs, "time");

        // What the last command has left in the register does not hold up the next.
        rig.Simulator.InterimFailureMs = 30;
        rig.StillWorks();
        Expect.Between(2060, 2200, rig.ElapsedMs, "time");
    }

    [TestMethod]
    public void ACommandWaitsUntilAnAbandonedOneHasItsVerdict()
    {
        var rig = Rig.Small();
        rig.Simulator.InterimFailureMs = 30;
        rig.Simulator.NextDurationMs = 2500;
        Assert.IsTrue(rig.Run("get contrast") == Status.Timeout);

        rig.Does("set flip 3");

        Assert.IsTrue(rig.Simulator.SwapsLeftAndRight && rig.Simulator.SwapsTopAndBottom);
        Assert.AreEqual(0, rig.Simulator.Violations);
    }

    [TestMethod]
    public void NoFailedTransferRepeatsAnFfc()
    {
        for (int fault = 0; fault < 24; fault++)
        {
            var rig = Rig.Small().Streaming();
            FailOneTransfer(rig, fault);
            Status status = rig.Core.RunFfc();
            Expect.Between(status == Status.Ok ? 1 : 0, 1, rig.Simulator.FfcCount, "corrections");
        }
    }

    [TestMethod]
    public void AStuckBusTimesOutEvenForASlowCommandAndTheNextCommandWorks()
    {
        foreach (int transferMs in new[] { 0, 20, 1000 })
        {
            var rig = Rig.Small();
            rig.Clock.IdleUs = 10_000;
            rig.Simulator.IsStuck = true;
            rig.Simulator.StuckTransferMs = transferMs;
            rig.Fails(Status.Timeout, "pull-ups", rig.Run("do calibrate-one-point 300"));
            Expect.Between(900, 1500, rig.ElapsedMs, "time");
            Assert.AreEqual(1, rig.Core.Diagnostics.Timeouts);
            rig.Simulator.IsStuck = false;
            rig.StillWorks();
            Assert.AreEqual(0, rig.Simulator.Calibrations);
        }
    }

    [TestMethod]
    public void ACoreThatFallsSilentInAnOrdinaryCommandTimesOutEarly()
    {
        var rig = Rig.Small();
        rig.Simulator.NextDeafMs = 60_000;
        rig.Fails(Status.Timeout, "may have run", rig.Run("set brightness 1"));
        Expect.Between(900, 1500, rig.ElapsedMs, "time");
    }

    [TestMethod]
    public void EachCommandGetsItsOwnTimeAndLittleMore()
    {
        string[] lines =
        {
            "get brightness", "do ffc", "set shutter 0", "do save", "do reset-settings", "do reset-measurement",
            "do reset-dead-pixels", "set gain 1", "do reset-user-config", "do reset-all",
        };
        int[] limitsMs = { 2000, 3000, 3000, 5000, 5000, 5000, 5000, 5000, 10_000, 10_000 };
        var rig = Rig.Small().Streaming();
        rig.Clock.IdleUs = 10_000;
        for (int index = 0; index < lines.Length; index++)
        {
            rig.Simulator.IsDeafWhileBusy = index > 0;
            rig.Simulator.NextDurationMs = limitsMs[index] - 1;
            Expect.Ok(rig.Run(lines[index]), lines[index]);

            long startMs = rig.ElapsedMs;
            int commands = rig.Simulator.Commands;
            rig.Simulator.NextDurationMs = limitsMs[index] + 1000;
            Expect.Is(Status.Timeout, rig.Run(lines[index]), lines[index]);
            Expect.Between(limitsMs[index], limitsMs[index] + 600, rig.ElapsedMs - startMs, lines[index]);
            Assert.AreEqual(lines[index] == "do ffc" ? 2 : 1, rig.Simulator.Commands - commands, lines[index]);
            rig.Clock.AdvanceMs(1000);
        }
    }

    [TestMethod]
    public void ALongIdleStepDoesNotTurnASuccessIntoATimeout()
    {
        var rig = Rig.Small();
        rig.Clock.IdleUs = 4_000_000;
        rig.StillWorks();
    }

    [TestMethod]
    public void ACoreStillAtWorkGetsNoNewCommand()
    {
        var rig = Rig.Small().Streaming();
        rig.Simulator.NextDurationMs = 5500;
        Expect.Is(Status.Timeout, rig.Core.RunFfc());
        rig.Bus.Take();
        rig.Fails(Status.Busy, "earlier command", rig.Run("set brightness 1"));
        Expect.Is(Status.Busy, rig.Core.Ping());
        Expect.Is(Status.Busy, rig.Raw("1D 00 0D C1 00 00 00 00 00 00"));
        Assert.AreEqual("00 00 r1|00 01 r1", rig.Bus.Take());

        // The rest of its work is short enough to wait for.
        rig.StillWorks();
    }

    [TestMethod]
    public void ALostHeaderIsStoredAgainBeforeTheExecutingWrite()
    {
        const string Header = "9D 00 13 01 00 00 00 00 00 07|";
        var rig = Rig.Small();
        rig.Simulator.TransfersUntilNack = 2;
        Expect.Ok(rig.Run("do add-dead-pixel 7 9"));
        Assert.AreEqual(Header + Header + "1D 08 00 00 00 09 00 00 00 00", rig.Bus.Take());
        Assert.AreEqual(1, rig.Simulator.DeadPixelCount);
        Assert.AreEqual(2, rig.Core.Diagnostics.Requests);
        Assert.AreEqual(1, rig.Core.Diagnostics.Retries);
    }

    [TestMethod]
    public void AHeaderThatNeverArrivesIsNeverExecuted()
    {
        var rig = Rig.Small();
        rig.Bus.RefusesHeaders = true;
        Expect.Is(Status.Timeout, rig.Run("set brightness 1"));
        Expect.Lacks("1D 08", rig.Bus.Take());
        Assert.AreEqual(3, rig.Core.Diagnostics.Requests);
        rig.Bus.RefusesHeaders = false;
        rig.StillWorks();
    }

    [TestMethod]
    public void ASettingSurvivesTheFailureOfAnyOneTransfer()
    {
        var rig = Rig.Small();
        rig.StillWorks();
        int transfers = rig.Simulator.Transfers;
        for (int fault = 0; fault < 2 * transfers; fault++)
        {
            FailOneTransfer(rig, fault);
            rig.Reports("set brightness " + fault.ToString(), "brightness=" + fault.ToString());
        }

        Assert.AreEqual(0, rig.Simulator.Violations);
        Expect.Between(5, 20, rig.Core.Diagnostics.Retries, "retries");
    }

    [TestMethod]
    public void NoFailedTransferRepeatsAMoveOrAFlashWrite()
    {
        var rig = Rig.Small();
        string[] lines = { "do save", "do zoom-in 4", "do zoom-out-at 4 1 1", "do reset-measurement", "do add-dead-pixel 1 1" };
        foreach (string line in lines)
        {
            int timeouts = rig.Core.Diagnostics.Timeouts;
            for (int fault = 0; fault < 8; fault++)
            {
                int commands = rig.Simulator.Commands;
                FailOneTransfer(rig, fault);
                Status status = rig.Run(line);
                Expect.Between(status == Status.Ok ? 1 : 0, 1, rig.Simulator.Commands - commands, line);
                rig.Clock.AdvanceMs(5000);
            }

            // Only the executing write, dropped or unacknowledged, leaves a doubt.
            Assert.AreEqual(timeouts + 2, rig.Core.Diagnostics.Timeouts, line);
        }

        Assert.AreEqual(0, rig.Simulator.Violations);
    }

    [TestMethod]
    public void ASuccessThatChangedNothingIsAnError()
    {
        var rig = Rig.Small();
        rig.Simulator.NextStatus = 0;
        rig.Fails(Status.Device, "not applied", rig.Run("set brightness 1"));
        Assert.AreEqual(Diagnostics.NoVendorCode, rig.Core.Diagnostics.VendorCode);
    }

    [TestMethod]
    public void AGarbledReplyIsReadAgainAndThenRefused()
    {
        var rig = Rig.Small().Streaming();
        const string Lines = "get brightness|get palette|get shutter|get firmware|get point 1 1|get frame|get frame-max";
        foreach (string line in Lines.Split('|'))
        {
            rig.Simulator.RepliesToGarble = 2;
            Expect.Ok(rig.Run(line), line);
            rig.Simulator.RepliesToGarble = 3;
            rig.Fails(Status.Corrupt, "implausible", rig.Run(line));
            Assert.AreEqual("", rig.Fields);
        }

        Assert.AreEqual(7 * 5, rig.Core.Diagnostics.CorruptFrames);
        rig.StillWorks();
    }

    [TestMethod]
    public void AnImpossibleMeasurementIsRefused()
    {
        string[] replies =
        {
            "12 C0 13 60 12 50 01 00 00 21 00 05 00 BE", // the hottest column is off the sensor
            "12 C0 13 60 12 50 00 F0 00 21 00 05 00 C0", // the coldest row is off the sensor
            "12 C0 12 BF 12 C1 00 F0 00 21 00 05 00 BE", // the minimum is above the maximum
            "92 C0 13 60 12 50 00 F0 00 21 00 05 00 BE", // the mean is above the maximum
            "02 C0 13 60 12 50 00 F0 00 21 00 05 00 BE", // the mean is below the minimum
            "00 00 00 00 00 00 00 00 00 00 00 00 00 00",
        };
        var rig = Rig.Scripted();
        var range = new SceneRange();
        foreach (string reply in replies)
        {
            rig.Bus.Reply = reply;
            Expect.Is(Status.Corrupt, rig.Core.MeasureBox(0, 0, 255, 191, range), reply);
            Assert.AreEqual(0, range.MaxCentiCelsius);
        }
    }

    [TestMethod]
    public void ADetailLevelThatOtherSoftwareSavedCanBeRead()
    {
        var rig = Rig.Scripted();
        rig.Bus.Reply = "00 06";
        rig.Reports("get detail", "detail=6");
        rig.Bus.Reply = "00 07";
        Expect.Is(Status.Corrupt, rig.Core.Get(VdcmdCommand.Detail, out _));
    }

    /// <summary>Even numbers drop a transfer; odd ones lose only its acknowledge.</summary>
    private static void FailOneTransfer(Rig rig, int fault)
    {
        rig.Simulator.TransfersUntilNack = fault % 2 == 0 ? 1 + (fault / 2) : 0;
        rig.Simulator.TransfersUntilLostAck = fault % 2 == 1 ? 1 + (fault / 2) : 0;
    }
}
