using ThermalBridge.Astir2;

namespace ThermalBridge.Tests.Astir2;

/// <summary>The other tests rely on the simulators noticing these mistakes.</summary>
[TestClass]
public class SimulatorTests
{
    [TestMethod]
    public void TheUartAnswersEachMistakeWithItsError()
    {
        Rig rig = Rig.OnUart();

        Assert.AreEqual("\nErr: Command not recognized\r\n", Ask(rig, "brightness 1\r"));
        Assert.AreEqual("\nErr: Command too long\r\n", Ask(rig, new string('a', 41) + "\r"));
        Assert.AreEqual("\nErr: Invalid parameter(s) \r\n", Ask(rig, "zoom 3\r"));
        Assert.AreEqual("\nErr: Too many parameters\r\n", Ask(rig, "czoom 1536\r"));
        Assert.AreEqual("\nDone\r\n", Ask(rig, "czoom 1536 0 \r"));
        Assert.AreEqual(250, rig.Model.ZoomHundredths);
        Assert.AreEqual(2, rig.Model.Violations);
    }

    [TestMethod]
    public void ACommandDuringASaveAndAHastyTriggerAreViolations()
    {
        Rig rig = Rig.OnUart();

        Ask(rig, "sync 129\r");
        Ask(rig, "sync 129\r");
        Assert.AreEqual(1, rig.Model.Violations);
        Ask(rig, "config save\r");
        Assert.AreEqual("", Ask(rig, "flip 1\r"));
        Assert.AreEqual(2, rig.Model.Violations);
    }

    [TestMethod]
    public void AWindowOverTheOverlaysEdgeIsAViolation()
    {
        Rig rig = Rig.OnSpi().Greeted();

        // 16 zeros into a window 8 wide, at row 478 and then at row 479.
        foreach (string row in new[] { "DE", "DF" })
        {
            rig.AssertLawful();
            byte[] header =
                Hex.Parse("54 55 53 42 00 00 00 00 03 00 10 00 05 00 00 00 00 00 20 00 00 00 " + row + " 01 08 00 00 00 01");
            Expect.Ok(rig.Core.Raw(header, header.Length, new Transcript()));
        }

        Assert.AreEqual(1, rig.Model.Violations);
    }

    [TestMethod]
    public void ARequestRightAfterOpeningIsMisframed()
    {
        Rig rig = Rig.OnSpi();
        var request = new byte[1088];
        var response = new byte[1088];
        Hex.Parse("54 55 53 42").CopyTo(request, 0);

        Assert.IsTrue(rig.Spi.Open());
        rig.Spi.Transfer(request, response, request.Length);
        rig.Clock.AdvanceMs(1);
        rig.Spi.Transfer(new byte[4], response, 4);

        Assert.AreEqual(1, (int)response[0]);
        Assert.IsTrue(rig.Spi.Ready.IsHigh);
        rig.Clock.AdvanceMs(10);
        Assert.IsFalse(rig.Spi.Ready.IsHigh);
        Assert.AreEqual(5, rig.Get(Astir2Command.Sensor));
    }

    private static string Ask(Rig rig, string line)
    {
        var reply = new byte[64];
        rig.Port.Write(Ascii.Bytes(line), 0, line.Length);
        rig.Clock.AdvanceMs(30);
        return Ascii.Text(reply, 0, rig.Port.Read(reply, 0, reply.Length));
    }
}
