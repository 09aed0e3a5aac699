using ThermalBridge.Astir2;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Astir2;

[TestClass]
public class OverlayTests
{
    private const int SelfInverting = 0xFE;
    private const int Transparent = 0xFF;

    [TestMethod]
    public void TheReticleStartsAtTheCentreAndAMoveIsOnePacketAndOneSwitch()
    {
        Rig rig = Rig.OnSpi();
        Expect.Is(Status.NotKnown, rig.Core.Get(Setting.Reticle, out _));

        rig.Set(Setting.Reticle, 1);
        AssertCrosshair(rig, 320, 240);
        Assert.AreEqual("46 FF;45 10;45 11;", rig.Sent());

        Expect.Ok(rig.Core.MoveReticle(100, 50));
        AssertCrosshair(rig, 100, 50);
        Assert.AreEqual("03 00 20 03 05 00 00 00 00 00 20 00 58 00 26 00 20 00 80 02 01", Hex.Of(rig.Bus.Request(3), 8, 21));
        Assert.AreEqual("45 11;", rig.Sent());

        rig.Set(Setting.Reticle, 0);
        Expect.Ok(rig.Core.MoveReticle(7, 8));
        Assert.AreEqual("45 00;", rig.Sent());
        Assert.AreEqual(0, rig.Get(Setting.Reticle));
        Expect.Ok(rig.Core.ReadReticlePosition(out int x, out int y));
        Assert.IsTrue(x == 7 && y == 8 && rig.Core.LastReadWasCached);
    }

    [TestMethod]
    public void TheReticleIsClippedAtEveryEdgeAndAlignment()
    {
        Rig rig = Rig.OnSpi();
        rig.Set(Setting.Reticle, 1);
        for (int inset = 0; inset <= 20; inset++)
        {
            for (int corner = 0; corner < 4; corner++)
            {
                int x = corner % 2 == 0 ? inset : 639 - inset;
                int y = corner < 2 ? inset : 479 - inset;
                Expect.Ok(rig.Core.MoveReticle(x, y));
                AssertCrosshair(rig, x, y);
                rig.Sent();
            }
        }
    }

    [TestMethod]
    public void SensorPixelsAreScaledToTheVideoOutputsOverlay()
    {
        // Video output, then the overlay pixel over the last one of a 384x288 sensor.
        int[] cases = { 1, 639, 479, 2, 719, 575, 14, 551, 431, 3, 639, 479 };
        Rig rig = Rig.OnSpi(false);
        rig.Set(Setting.Reticle, 1);
        for (int index = 0; index < cases.Length; index += 3)
        {
            Expect.Ok(rig.Core.Set(Astir2Command.VideoOutput, cases[index]));
            Expect.Ok(rig.Core.MoveReticle(383, 287));
            AssertCrosshair(rig, cases[index + 1], cases[index + 2]);
        }

        int transfers = rig.Bus.Transfers;
        Expect.Is(Status.Range, rig.Core.MoveReticle(384, 0));
        Assert.AreEqual(383, rig.Core.Diagnostics.Maximum);
        Expect.Is(Status.Range, rig.Core.MoveReticle(0, -1));
        Assert.AreEqual(transfers, rig.Bus.Transfers);
    }

    [TestMethod]
    public void AFaultAtAnyStepOfAMoveLeavesNoSecondCrosshair()
    {
        for (int fault = 0; fault < 8; fault++)
        {
            Rig rig = Rig.OnSpi();
            rig.Set(Setting.Reticle, 1);
            rig.Spi.RequestsBeforeFault = fault / 2;
            rig.Spi.RequestsToDamage = fault % 2 * 50;
            rig.Spi.ResponsesToDrop = fault % 2 == 0 ? 3 : 0;
            Assert.IsTrue(rig.Core.MoveReticle(100, 100) != Status.Ok);
            rig.Spi.RequestsToDamage = rig.Spi.ResponsesToDrop = 0;

            Expect.Ok(rig.Core.MoveReticle(200, 200));

            AssertCrosshair(rig, 200, 200);
        }
    }

    [TestMethod]
    public void TheUsersDrawingAndClearColourDoNotShowWithTheReticle()
    {
        Rig rig = Rig.OnSpi();
        rig.Set(Setting.Reticle, 1);
        Expect.Ok(rig.Core.Set(Astir2Command.OverlayClearColor, 0));
        Expect.Ok(rig.Core.Do(Astir2Command.SwitchOverlay, 1));
        Expect.Ok(rig.Run(Astir2Command.DrawOverlay, Traits.Do, "FE FE FE FE FE FE FE FE", 0, 0, 8));

        rig.Set(Setting.Reticle, 1);

        AssertCrosshair(rig, 320, 240);
        Assert.AreEqual(Transparent, rig.Model.Overlay.ShownPixel(600, 400));
    }

    [TestMethod]
    public void ALargeDrawingContinuesItsWindow()
    {
        Rig rig = Rig.OnSpi();
        var pixels = new byte[8 + (40 * 60)];
        pixels[8] = 1;
        pixels[pixels.Length - 1] = 2;

        Expect.Ok(rig.Core.DrawOverlay(600, 420, 40, pixels, 8, 40 * 60));
        Assert.AreEqual(Transparent, rig.Model.Overlay.ShownPixel(600, 420));
        Expect.Ok(rig.Core.Do(Astir2Command.SwitchOverlay, 1));

        Assert.AreEqual(1, rig.Model.Overlay.ShownPixel(600, 420));
        Assert.AreEqual(2, rig.Model.Overlay.ShownPixel(639, 479));
        Assert.IsTrue(rig.Bus.Request(3)[0x1C] == 1 && rig.Bus.Request(3, 1)[0x1C] == 2 && rig.Bus.Request(3, 2)[0x1C] == 2);
        Assert.AreEqual(1, rig.Get(Astir2Command.Overlay));
        rig.AssertLawful();
    }

    [TestMethod]
    public void NoDrawingLeavesTheBuffer()
    {
        Rig rig = Rig.OnSpi();
        var pixels = new byte[32];

        Expect.Is(Status.Range, rig.Core.DrawOverlay(712, 0, 16, pixels, 0, 16));
        Expect.Is(Status.Range, rig.Core.DrawOverlay(0, 575, 8, pixels, 0, 16));
        Expect.Is(Status.Range, rig.Core.DrawOverlay(4, 0, 8, pixels, 0, 8));
        Expect.Is(Status.Range, rig.Core.DrawOverlay(0, 0, 0, pixels, 0, 8));
        Expect.Is(Status.Range, rig.Core.DrawOverlay(0, 0, 8, pixels, 28, 8));
        Expect.Is(Status.Range, rig.Core.DrawOverlay(0, 0, 8, pixels, -8, 8));
        Expect.Is(Status.Range, rig.Core.WriteMemory(5, 0, pixels, 0, 12));
        Expect.Is(Status.Range, rig.Core.WriteMemory(13, 0, pixels, 0, 8));
        Assert.AreEqual(0, rig.Bus.Transfers);

        // These fit the BT.656 overlay only, and the core is on analog output.
        Expect.Is(Status.Range, rig.Core.DrawOverlay(632, 0, 16, pixels, 0, 16));
        Expect.Is(Status.Range, rig.Core.WriteMemoryWindow(5, 0, 4096, 0, 479, 16, pixels, 0, 24));
        Assert.AreEqual(0, rig.Bus.Request(3).Length);
    }

    private static void AssertCrosshair(Rig rig, int x, int y)
    {
        SimulatedAstir2Overlay overlay = rig.Model.Overlay;
        int pixels = -1;
        for (int offset = -12; offset <= 12; offset++)
        {
            bool hasColumn = x + offset >= 0 && x + offset < rig.Spi.OverlayWidth;
            bool hasRow = y + offset >= 0 && y + offset < rig.Spi.OverlayHeight;
            Assert.IsTrue(!hasColumn || overlay.ShownPixel(x + offset, y) == SelfInverting);
            Assert.IsTrue(!hasRow || overlay.ShownPixel(x, y + offset) == SelfInverting);
            pixels += (hasColumn ? 1 : 0) + (hasRow ? 1 : 0);
        }

        Assert.AreEqual(pixels, overlay.CountShown(SelfInverting));
        Assert.AreEqual(0, overlay.CountShown(0));
        Assert.AreEqual(1, rig.Model.Register(0x45));
        rig.AssertLawful();
    }
}
