using ThermalBridge.Vdcmd;

namespace ThermalBridge.Tests.Vdcmd;

[TestClass]
public class CalibrationTests
{
    private const string RestoreFactory = "1D 00 01 0E 02 00 00 00 00 00";
    private const string Execute = "|1D 08 00 00 00 00 00 00 00 00";
    private const string AutoShutterOff = "9D 00 14 C2 00 00 00 00 00 00" + Execute;
    private const string AutoShutterOn = "9D 00 14 C2 00 00 00 00 00 01" + Execute;
    private const string Ffc = "1D 00 0C 41 01 00 00 00 00 00|1D 00 0D C1 00 00 00 00 00 00";
    private const string Prepare = RestoreFactory + "|" + AutoShutterOff + "|" + Ffc + "|";
    private const string OnePoint = "9D 00 0E C4 00 00 00 00 00 02|1D 08 01 36";
    private const string HighPoint = AutoShutterOff + "|" + Ffc + "|9D 00 0E C5 01 00 00 00 00 02|1D 08 01 75|" + AutoShutterOn;

    [TestMethod]
    public void OnePointFollowsTheFieldProcedure()
    {
        var rig = Rig.Small().Streaming().Does("do calibrate-one-point 310");
        Assert.AreEqual(Prepare + OnePoint + "|" + AutoShutterOn, Writes(rig));

        // An automatic shutter that the user has turned off stays off.
        rig.Does("set auto-ffc 0|do calibrate-one-point 310");
        Assert.IsFalse(rig.Simulator.HasAutomaticShutter);
        rig.StillWorks();

        Rig large = Rig.Large().Streaming().Does("do calibrate-one-point 310");
        Assert.AreEqual(1, large.Simulator.Calibrations);
        large.StillWorks();
    }

    [TestMethod]
    public void APauseBetweenTwoPointsSendsNoZoomStepAndTheCalibrationIsFinished()
    {
        var rig = Rig.Small().Supervised().Does("set auto-ffc 1");
        rig.Zoom(150);
        rig.Bus.Take();
        rig.Does("do calibrate-low 293");
        Assert.AreEqual(Prepare + "9D 00 0E C5 00 00 00 00 00 02|1D 08 01 25", Writes(rig));

        rig.Simulator.Pause(1200);
        Expect.Is(Status.Timeout, rig.Core.Ping());
        rig.Clock.AdvanceMs(1200);
        Assert.IsFalse(rig.Check() || rig.Check());
        rig.Does("do calibrate-high 373");
        Assert.AreEqual(HighPoint, Writes(rig));
        rig.StillWorks();
    }

    [TestMethod]
    public void TheHighPointNeedsALowerOneSinceTheCoreStarted()
    {
        var rig = Rig.Large().Supervised();
        rig.Fails(Status.Range, "calibrate-low", rig.Run("do calibrate-high 373"));
        rig.Does("do calibrate-low 293").Refuses("do calibrate-high 293", 294, 900);
        rig.Does("do calibrate-high 373");
        rig.Fails(Status.Range, "calibrate-low", rig.Run("do calibrate-high 400"));

        rig.Does("do calibrate-low 293").PowerCycle();
        Expect.Is(Status.Busy, rig.Run("do calibrate-high 373"));
        Assert.IsTrue(rig.Check());
        rig.Fails(Status.Range, "calibrate-low", rig.Run("do calibrate-high 373"));
        Assert.AreEqual(3, rig.Simulator.Calibrations);
        rig.StillWorks();
    }

    [TestMethod]
    public void NothingIsWrittenWithTheShutterClosedOrTheVideoOff()
    {
        foreach (string line in new[] { "do calibrate-one-point 310", "do calibrate-low 293", "do calibrate-vignetting 1" })
        {
            Refuses(Rig.Small().Streaming().Does("set shutter 1"), line, "the shutter is closed; set shutter open");
            Refuses(Rig.Small().Does("do stop-video"), line, "the video is off");
            Refuses(Rig.Small().Supervised(VdcmdStartUp.Keep), line, "the video is off");
        }

        // A refusal does not cost the first point.
        var rig = Rig.Small().Streaming().Does("do calibrate-low 293|set shutter 1");
        Refuses(rig, "do calibrate-high 373", "the shutter is closed");
        rig.Does("set shutter 0|do calibrate-high 373").StillWorks();
    }

    [TestMethod]
    public void AFailureBringsBackTheFactoryCalibrationAndTheAutomaticShutter()
    {
        var rig = Rig.Small().Streaming();
        rig.Simulator.NextCommand = 0x0EC4;
        rig.Simulator.NextStatus = 0x0E;
        rig.Fails(Status.Device, "the factory calibration is in force", rig.Run("do calibrate-one-point 310"));
        Assert.AreEqual(0x0E, rig.Core.Diagnostics.VendorCode);
        Assert.AreEqual(Prepare + OnePoint + "|" + RestoreFactory + "|" + AutoShutterOn, Writes(rig));

        rig.Does("do calibrate-low 293");
        rig.Simulator.RestartsDuring = 0x0EC5;
        rig.Fails(Status.Device, "restarted during", rig.Run("do calibrate-high 373"));
        Assert.IsTrue(rig.Simulator.HasFactoryCalibration && rig.Core.Diagnostics.TakeRestart());
    }

    [TestMethod]
    public void ACalibrationGetsItsTimeIsSentOnceAndLeavesNoShutterOff()
    {
        var rig = Rig.Small().Supervised();
        rig.Clock.IdleUs = 10_000;
        rig.Simulator.IsDeafWhileBusy = true;
        rig.Simulator.NextCommand = 0x0EC4;
        rig.Simulator.NextDurationMs = 24_999;
        rig.Does("do calibrate-one-point 310");

        rig.Simulator.NextCommand = 0x0EC4;
        rig.Simulator.NextDurationMs = 27_000;
        rig.Fails(Status.Timeout, "may have run", rig.Run("do calibrate-one-point 310"));
        Assert.AreEqual(2, rig.Simulator.Calibrations);
        rig.Clock.AdvanceMs(2000);
        Assert.IsFalse(rig.Check());
        Assert.IsTrue(rig.Simulator.HasAutomaticShutter);
    }

    [TestMethod]
    public void NoFailedTransferRepeatsACalibrationOrItsRestore()
    {
        int transfers = 0;
        for (int transfer = 0; transfer <= transfers; transfer++)
        {
            var rig = Rig.Large().Streaming();
            rig.Clock.IdleUs = 500_000;
            int before = rig.Simulator.Transfers;
            rig.Simulator.TransfersUntilLostAck = transfer;
            Status status = rig.Run("do calibrate-low 293");
            transfers = transfer == 0 ? rig.Simulator.Transfers - before : transfers;
            Expect.Between(status == Status.Ok ? 1 : 0, 1, rig.Simulator.Calibrations, "calibrations");
            Expect.Between(0, 1, rig.Simulator.FlashWrites - rig.Simulator.Calibrations, "restores");
            Assert.AreEqual(0, rig.Simulator.Violations);
        }

        Expect.Between(30, 100, transfers, "transfers");
    }

    [TestMethod]
    public void AnUnfinishedCalibrationGivesTheAutomaticShutterBack()
    {
        var rig = Rig.Small().Supervised().Does("do calibrate-low 293");
        rig.Clock.AdvanceMs(599_000);
        Assert.IsFalse(rig.Check() || rig.Simulator.HasAutomaticShutter);
        rig.Clock.AdvanceMs(2000);
        Assert.IsFalse(rig.Check());
        Assert.IsTrue(rig.Simulator.HasAutomaticShutter);
        rig.Does("do calibrate-high 373|do calibrate-low 293|do save").PowerCycle();
        Assert.IsTrue(rig.Simulator.HasAutomaticShutter);
        Assert.AreEqual(0, rig.Simulator.Violations);
    }

    [TestMethod]
    public void FirmwareThatRebootsAfterTheRestoreIsCalibratedAtTheUsersGain()
    {
        foreach (bool hidesBuffer in new[] { false, true })
        {
            var rig = Rig.Small();
            rig.Simulator.RebootsAfterRestore = true;
            rig.Simulator.HidesCommandBuffer = hidesBuffer;
            rig.Supervised().Does("set gain 0|set emissivity 120|do calibrate-low 293");
            Assert.IsFalse(rig.Simulator.IsHighGain);
            rig.Reports("get emissivity", "emissivity=120");
            Assert.AreEqual(!hidesBuffer, rig.Check());
            rig.Does("do calibrate-high 373");
            Assert.IsTrue(rig.Simulator.HasAutomaticShutter);
            rig.StillWorks();
        }
    }

    [TestMethod]
    public void VignettingNeedsOnlyAView()
    {
        var rig = Rig.Small().Streaming().Does("do calibrate-vignetting 1|do calibrate-vignetting 4");
        Assert.AreEqual("1D 00 0D 0E 01 00 00 00 00 00|1D 00 0D 0E 04 00 00 00 00 00", Writes(rig));
        rig = Rig.Large().Streaming().Does("do calibrate-vignetting");
        Assert.AreEqual("9D 00 0D D1 01 00 00 00 00 01|1D 08 00", Writes(rig));
    }

    private static void Refuses(Rig rig, string line, string problem)
    {
        rig.Bus.Take();
        rig.Fails(Status.Device, problem, rig.Run(line));
        Assert.AreEqual("", Writes(rig), line);
    }

    /// <summary>The logged transfers without the questions, whose sub-commands are 80 to 8F.</summary>
    private static string Writes(Rig rig)
    {
        string writes = "";
        bool isQuestion = false;
        foreach (string transfer in rig.Bus.Take().Split('|'))
        {
            if (transfer.Length == 0 || transfer.IndexOf('r') >= 0)
            {
                continue;
            }

            isQuestion = transfer.IndexOf("D 00") == 1 ? transfer[9] == '8' : isQuestion;
            writes += isQuestion ? "" : "|" + transfer;
        }

        return writes.Length == 0 ? "" : writes.Substring(1);
    }
}
