namespace ThermalBridge.Tests.Vdcmd;

[TestClass]
public class ZoomTests
{
    private const string Execute = " 00 00 00 00|1D 08 00 00 00 00 00 00 00 00";

    [TestMethod]
    public void TheLargeFamilyZoomsInTenths()
    {
        var rig = Rig.Large();
        Expect.Is(Status.NotKnown, rig.Core.Get(Setting.Zoom, out _));
        Zooms(rig, 137, 140);
        Assert.AreEqual("9D 00 12 06 00 04" + Execute, rig.Bus.Take());
        Expect.Is(Status.Range, rig.Core.Set(Setting.Zoom, 201, out _));
        Assert.AreEqual("", rig.Bus.Take());
    }

    [TestMethod]
    public void TheSmallFamilyMovesByTheDifferenceInSixteenths()
    {
        var rig = Rig.Small();
        Zooms(rig, 100, 100);
        Assert.AreEqual(9, rig.Simulator.Commands);
        rig.Bus.Take();
        Zooms(rig, 175, 175);
        Assert.AreEqual("9D 00 12 01 00 01" + Execute + "|9D 00 12 01 00 02" + Execute, rig.Bus.Take());
        Zooms(rig, 170, 169);
        Assert.AreEqual("9D 00 12 02 00 04" + Execute, rig.Bus.Take());
        Zooms(rig, 169, 169);
        Assert.AreEqual("", rig.Bus.Take());
        foreach (int factor in new[] { 200, 106, 194, 113, 150, 100 })
        {
            Zooms(rig, factor, factor);
        }
    }

    [TestMethod]
    public void AnUnknownFactorIsFoundAgainHoweverTheCoreTreatsItsStop()
    {
        foreach (bool ignoresZoomPastUnity in new[] { false, true })
        {
            var rig = Rig.Small();
            rig.Simulator.IgnoresZoomPastUnity = ignoresZoomPastUnity;
            Zooms(rig, 194, 194);
            for (int count = 0; count < 4; count++)
            {
                Expect.Ok(rig.Run("do zoom-in 1"));
            }

            Assert.AreEqual(394, rig.Simulator.ZoomHundredths);
            Expect.Is(Status.NotKnown, rig.Core.Get(Setting.Zoom, out _));
            Zooms(rig, 125, 125);
            Expect.Ok(rig.Run("do zoom-out 1"));
            Expect.Is(Status.NotKnown, rig.Core.Get(Setting.Zoom, out _));
            Zooms(rig, 200, 200);
            rig.Core.Forget();
            Zooms(rig, 150, 150);
        }
    }

    [TestMethod]
    public void ARefusalAtTheStopIsNoErrorButAHardwareErrorIs()
    {
        var rig = Rig.Small();
        rig.Simulator.NextStatus = 0x0E;
        rig.Fails(Status.Device, "hardware", rig.Core.Set(Setting.Zoom, 150, out _));
        rig.Simulator.NextStatus = 0x16;
        Zooms(rig, 150, 150);
        Assert.AreEqual(1, rig.Core.Diagnostics.DeviceErrors);
    }

    [TestMethod]
    public void AStepInDoubtMakesTheFactorUnknown()
    {
        var rig = Rig.Small();
        Zooms(rig, 100, 100);
        rig.Simulator.IsStuck = true;
        Expect.Is(Status.Timeout, rig.Core.Set(Setting.Zoom, 100, out _));
        rig.Simulator.IsStuck = false;

        // Two status polls and the header come before the executing write.
        rig.Simulator.TransfersUntilLostAck = 4;
        Expect.Is(Status.Timeout, rig.Core.Set(Setting.Zoom, 200, out _));
        Assert.AreEqual(150, rig.Simulator.ZoomHundredths);
        Expect.Is(Status.NotKnown, rig.Core.Get(Setting.Zoom, out _));
        Zooms(rig, 200, 200);
    }

    [TestMethod]
    public void VendorStepsAboutTheCentreAreTrackedAndOthersAreNot()
    {
        var rig = Rig.Small();
        Zooms(rig, 150, 150);
        Expect.Ok(rig.Run("do zoom-in 2"));
        Expect.Ok(rig.Core.Step(Setting.Zoom, false, out int factor));
        Assert.AreEqual(125, factor);
        Assert.AreEqual(125, rig.Simulator.ZoomHundredths);
        Expect.Ok(rig.Core.ZoomInAt(4, 10, 10));
        Expect.Is(Status.NotKnown, rig.Core.Get(Setting.Zoom, out _));
        Zooms(rig, 150, 150);
        Expect.Ok(rig.Run("do load-image-defaults"));
        Expect.Is(Status.NotKnown, rig.Core.Get(Setting.Zoom, out _));
    }

    private static void Zooms(Rig rig, int asked, int expected)
    {
        Expect.Ok(rig.Core.Set(Setting.Zoom, asked, out int applied));
        Assert.AreEqual(expected, applied);
        Assert.AreEqual(expected, rig.Simulator.ZoomHundredths);
        Expect.Ok(rig.Core.Get(Setting.Zoom, out int read));
        Assert.AreEqual(expected, read);
        Assert.IsTrue(rig.Core.LastReadWasCached);
        Assert.AreEqual(0, rig.Simulator.Violations);
    }
}
