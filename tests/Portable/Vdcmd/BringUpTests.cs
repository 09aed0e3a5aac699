using ThermalBridge.Simulation;
using ThermalBridge.Vdcmd;

namespace ThermalBridge.Tests.Vdcmd;

[TestClass]
public class BringUpTests
{
    private const string ChipCheck = "00 00 r1|00 01 r1|1D 00 05 84 04 00 00 00 00 04|1D 08 r4";

    [TestMethod]
    public void TheProbesTellTheFamiliesApartAndChangeNothing()
    {
        var small = Rig.Small();
        int settings = small.Simulator.SettingsHash;
        Assert.IsTrue(Probe(small, VdcmdFamily.Asic2121W));
        Assert.AreEqual(ChipCheck + "|1D 00 0D 8B 00 00 00 00 00 02|1D 08 r2", small.Bus.Take());
        Assert.IsFalse(Probe(small, VdcmdFamily.Asic640));
        Assert.AreEqual(settings, small.Simulator.SettingsHash);
        small.StillWorks();

        var large = Rig.Large();
        Assert.IsFalse(Probe(large, VdcmdFamily.Asic2121W));
        Assert.IsTrue(Probe(large, VdcmdFamily.Asic640));
        large.StillWorks();
    }

    [TestMethod]
    public void AProbeFindsNoCoreThatIsNotRunning()
    {
        foreach (VdcmdFamily family in new[] { VdcmdFamily.Asic2121W, VdcmdFamily.Asic640 })
        {
            Rig rig = family == VdcmdFamily.Asic640 ? Rig.Large() : Rig.Small();
            rig.Simulator.IsInRomMode = true;
            Assert.IsFalse(Probe(rig, family));
            rig.Simulator.IsInRomMode = false;
            rig.Simulator.IsStuck = true;
            Assert.IsFalse(Probe(rig, family));
            rig.Simulator.IsStuck = false;
            Assert.IsTrue(Probe(rig, family));
            Assert.IsFalse(new VdcmdKind(Kinds.Wiring(rig.Clock), family).Probe(null));
        }
    }

    [TestMethod]
    public void AnotherDeviceAtTheAddressGetsNoCommand()
    {
        var rig = Rig.Scripted();
        rig.Bus.Signature = "43 43";
        Assert.IsFalse(Probe(rig, VdcmdFamily.Asic2121W));
        Assert.AreEqual("00 00 r1|00 01 r1", rig.Bus.Take());
        rig.Fails(Status.Device, "another device", rig.Core.Ping());
    }

    [TestMethod]
    public void OnlyTheLargeFamilyTakesItsSensorSizeFromTheWiring()
    {
        var rig = Rig.Large();
        var wiring = Kinds.Wiring(rig.Clock, i2c: rig.Bus);
        var kind = new VdcmdKind(wiring, VdcmdFamily.Asic640).Declared();
        wiring.Set("sensor-width", 384);
        wiring.Set("sensor-height", 288);
        ThermalCore core = kind.Driver();
        Assert.AreEqual("vdcmd-640", core.Name);
        Expect.Is(Status.Range, core.MeasureSpot(384, 0, out _));
        wiring.Set("sensor-width", 640);
        kind.Configure(core);
        Expect.Ok(core.BringUp());
        Expect.Ok(core.MeasureSpot(384, 0, out _));
        Assert.AreEqual(288, core.SensorHeight);

        kind = new VdcmdKind(wiring, VdcmdFamily.Asic2121W);
        Assert.AreEqual("vdcmd-256", kind.Name);
        Assert.AreEqual(256, kind.Driver().SensorWidth);
    }

    [TestMethod]
    public void RomModeSaysWhatToCheck()
    {
        const string Advice = "rom mode; check the supply and soldering of its flash";
        var rig = Rig.Small();
        rig.Simulator.IsInRomMode = true;
        rig.Fails(Status.Device, Advice, rig.Core.Ping());
        rig.Fails(Status.Device, Advice, rig.Run("get chip"));
        rig.Fails(Status.Device, Advice, rig.Core.Describe(Transcript.Verbose()));
        rig.Fails(Status.Device, "get chip for rom mode", rig.Run("get brightness"));
    }

    [TestMethod]
    public void PingChecksTheChipOnceAndNeverWaitsForIt()
    {
        var rig = Rig.Small();
        Expect.Ok(rig.Core.Ping());
        Assert.AreEqual(ChipCheck + "|1D 00 r4", rig.Bus.Take());
        rig.Bus.KeepsStatusPolls = true;
        Expect.Ok(rig.Core.Ping());
        rig.Simulator.TransfersUntilNack = 1;
        Expect.Is(Status.Timeout, rig.Core.Ping());
        Assert.AreEqual("02 00 r1|1D 00 r4|02 00 r1", rig.Bus.Take());
        Expect.Between(0, 10, rig.ElapsedMs, "time");
        Assert.AreEqual(0, rig.Core.Diagnostics.Retries);
    }

    [TestMethod]
    public void ACoreThatIsSlowForTheDriverIsNotTooSlowForAProbeOrAPing()
    {
        var rig = Rig.Large();
        rig.Simulator.ShortestCommandMs = 600;
        rig.Simulator.IsDeafWhileBusy = true;
        Assert.IsTrue(Kind(rig, VdcmdFamily.Asic640).Probe(null));
        Expect.Ok(rig.Core.Ping());
    }

    [TestMethod]
    public void AFamilyProbeThatFailsStillFindsTheCoreAndSaysThatItGuessed()
    {
        var rig = Rig.Small();
        VdcmdKind small = Kind(rig, VdcmdFamily.Asic2121W);
        Assert.IsTrue(small.Probe(null));
        Assert.IsFalse(small.HasGuessed);
        rig.Bus.Take();
        rig.Simulator.FailsFamilyProbe = true;
        Assert.IsTrue(small.Probe(null) && small.HasGuessed);
        Assert.AreEqual(ChipCheck + "|1D 00 0D 8B 00 00 00 00 00 02|1D 00 05 84 03 00 00 00 00 1A|1D 08 r26", rig.Bus.Take());

        rig.Simulator.NextCommand = 0x0D8B;
        rig.Simulator.NextStatus = 0x16;
        Assert.IsTrue(small.Probe(null) && small.HasGuessed);

        // With no clear answer at all, the commoner family it is.
        rig = Rig.Scripted();
        rig.Bus.Statuses = "00 00 00 0E 0E 0E";
        Assert.IsTrue(Kind(rig, VdcmdFamily.Asic2121W).Probe(null));

        rig = Rig.Large();
        rig.Simulator.FailsFamilyProbe = true;
        VdcmdKind large = Kind(rig, VdcmdFamily.Asic640);
        Assert.IsFalse(Kind(rig, VdcmdFamily.Asic2121W).Probe(null));
        Assert.IsTrue(large.Probe(null) && large.HasGuessed);
        rig.StillWorks();
    }

    [TestMethod]
    public void IdentityIsReportedAndCanBeRead()
    {
        VdcmdCore core = Rig.Large().Core;
        var report = Transcript.Verbose();
        Expect.Ok(core.Describe(report));
        Assert.AreEqual("firmware=2.7 model=SIM-VDCMD-640 serial=SIM0000001", report.Fields);
        Expect.Ok(core.ReadFirmwareVersion(out int major, out int minor));
        Assert.AreEqual(207, (major * 100) + minor);
        var text = new byte[9];
        Expect.Ok(core.ReadText(VdcmdCommand.PartNumber, text, out int count));
        Assert.AreEqual("SIM-VDCMD", Ascii.Text(text, 0, count));
    }

    [TestMethod]
    public void TheManualsLinesCanBeSentRawWithPingsBetweenThem()
    {
        var rig = Rig.Small();
        Expect.Ok(rig.Core.Ping());
        string[] lines = { "00 01", "9D 00 14 85 00 01 00 00 00 00", "1D 08 00 00 00 00 00 00 00 02", "1D 10" };
        string[] replies = { "52", "", "00", "01 2C" };
        for (int index = 0; index < lines.Length; index++)
        {
            Expect.Ok(rig.Raw(lines[index]));
            Assert.AreEqual("reply=" + replies[index], rig.Fields);
            rig.Core.Forget();
            Expect.Ok(rig.Core.Ping());
        }

        Assert.IsFalse(rig.Core.Diagnostics.TakeRestart());
        Expect.Is(Status.Range, rig.Raw("1D"));
        Assert.AreEqual(0, rig.Simulator.Violations);
    }

    [TestMethod]
    public void ARawWriteVoidsWhatTheDriverRemembers()
    {
        var rig = Rig.Small();
        Expect.Ok(rig.Core.Set(Setting.Zoom, 150, out _));
        Expect.Ok(rig.Raw("1D 00 0F 02 00 00 00 00 00 00"));
        Expect.Is(Status.NotKnown, rig.Core.Get(Setting.Zoom, out _));
    }

    [TestMethod]
    public void TheSimulatorCountsEachBrokenRule()
    {
        string[] scripts =
        {
            "1D 08 00 00 00 00 00 00 00 00", // no header
            "1D 00 0F C1 00 00 00 00 00 08", // executed before its data
            "9D 00 14 83 00 04 00 00 00", // a header of seven bytes
            "1D 00 0D 8B 00 00 00 00 00 00", // a read without a length
            "1D 00 0D C1 00 00 00 00 00 00|9D 00 14 83 00 04 00 00 00 00", // while busy
            "9D 00 14 C3 00 02 00 00 00 04|1D 08 00 00 00 00 00 00 00 00", // out of range
            "9D 00 14 C5 00 01 00 00 01 F5|1D 08 00 00 00 00 00 00 00 00", // too hot for high gain
            "9D 00 11 86 00 00 01 00 00 00|1D 08 00 00 00 00 00 00 00 02", // off the sensor
            "9D 00 0E C5 01 00 00 00 00 02|1D 08 01 75", // the high point first
            "9D 00 0E C4 00 00 00 00 00 02|1D 08 01 36", // a calibration without video
            "9D 00 14 01 03 00 00 00 00 00|1D 08 00 00 00 00 00 00 00 00", // the group in the manual's byte order
            "9D 00 12 01 00 01 00 05 00 05|1D 08 00 00 00 00 00 00 00 00", // a pixel for a zoom about the centre
            "1D 00 01 0B 0C 01 00 00 00 00", // a parameter byte that the command does not have
            "1D 00 01 0F 00 00 00 00 00 00", // the other family's
        };
        foreach (string script in scripts)
        {
            var simulator = new SimulatedVdcmd(new VirtualClock());
            int settings = simulator.SettingsHash;
            foreach (string transfer in script.Split('|'))
            {
                byte[] bytes = Hex.Parse(transfer);
                Expect.Ok(simulator.Write(0x3C, bytes, bytes.Length));
            }

            Assert.AreEqual(1, simulator.Violations, script);
            Assert.AreEqual(settings, simulator.SettingsHash, script);
        }
    }

    private static VdcmdKind Kind(Rig rig, VdcmdFamily family) => new(Kinds.Wiring(rig.Clock, i2c: rig.Bus), family);

    private static bool Probe(Rig rig, VdcmdFamily family)
    {
        rig.Clock.IdleUs = 10_000;
        long startMs = rig.ElapsedMs;
        bool isFound = Kind(rig, family).Probe(null);
        Expect.Between(0, 50, rig.ElapsedMs - startMs, "probe time");
        return isFound;
    }
}
