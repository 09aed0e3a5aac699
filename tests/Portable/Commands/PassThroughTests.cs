namespace ThermalBridge.Tests.Commands;

[TestClass]
public class PassThroughTests
{
    [TestMethod]
    public void BytesPassBothWaysAndNothingElseDoes()
    {
        Bench bench = Open("bridge", "ok bridge=simulated baud=115200");

        bench.Host.Send(Hex.Parse("AA 05 01 42 02 01 F5 EB AA"));
        bench.Buttons[0].Press(100, 100);
        bench.RunFor(4000);

        Assert.AreEqual("AA 05 01 42 02 01 F5 EB AA", Hex.Drain(bench.Rig.Uart.Written));
        Assert.AreEqual("55 04 42 33 01 CF EB AA", Hex.Drain(bench.Host.Data));
        Leave(bench);
        bench.Check("palette", "ok palette=unknown");
    }

    [TestMethod]
    public void EveryByteValuePasses()
    {
        Bench bench = Open("bridge", "ok bridge=simulated baud=115200");
        var all = new byte[256];
        for (int value = 0; value < all.Length; value++)
        {
            all[value] = (byte)value;
        }

        bench.Rig.Uart.Device = null;
        bench.Host.Send(all);
        bench.Rig.Uart.Send(all, 0, all.Length, bench.Clock.NowUs);
        bench.RunFor(200);

        Assert.AreEqual(Hex.Of(all), Hex.Drain(bench.Rig.Uart.Written));
        Assert.AreEqual(Hex.Of(all), Hex.Drain(bench.Host.Data));
    }

    [TestMethod]
    public void PlusesWithoutBothSilencesAreData()
    {
        Bench bench = Open("bridge", "ok bridge=simulated baud=115200");
        bench.Rig.Uart.Device = null;

        foreach (string text in new[] { "A+++", "+++B", "++", "++++" })
        {
            bench.RunFor(1100);
            bench.Host.Type(text);
            bench.RunFor(1100);
            Assert.AreEqual(Hex.Of(Ascii.Bytes(text)), Hex.Drain(bench.Rig.Uart.Written));
        }

        Assert.AreEqual(0, bench.Host.Data.Count);
    }

    [TestMethod]
    public void ARateAppliesToBothSidesUntilTheEnd()
    {
        Bench bench = Open("bridge 57600", "ok bridge=simulated baud=57600");
        bench.Host.BaudRate = 57600;
        bench.RunFor(10);

        Assert.AreEqual(57600, bench.Host.Uart.BaudRate);
        Assert.AreEqual(57600, bench.Rig.Uart.BaudRate);
        bench.RunFor(1100);
        bench.Host.Type("+++");
        bench.RunFor(500);
        bench.Host.BaudRate = 115200;
        bench.Host.IsBinary = false;
        bench.AwaitEvent("! bridge closed", 600);
        bench.Check("zoom 2", "ok zoom=2.0");
    }

    [TestMethod]
    public void TheClosingEventWarnsIfEitherSideOverflowed()
    {
        foreach (bool isFromHost in new[] { true, false })
        {
            Bench bench = Open("bridge", "ok bridge=simulated baud=115200");
            bench.Rig.Uart.Device = null;
            var flood = new byte[5000];
            (isFromHost ? bench.Host.Uart : bench.Rig.Uart).Send(flood, 0, flood.Length, bench.Clock.NowUs);
            bench.Clock.AdvanceMs(500);
            bench.RunFor(2000);
            bench.Host.IsBinary = false;

            bench.Host.Type("+++");

            bench.AwaitEvent("! bridge closed warning=\"bytes were lost", 2000);
        }
    }

    [TestMethod]
    public void ACoreOnABusHasNoUartToPass() =>
        new Bench("vdcmd-256").Check("bridge", "err unsupported vdcmd-256 has no UART to pass through");

    private static Bench Open(string command, string reply)
    {
        var bench = new Bench("lgc6122");
        bench.Check("palette white-hot", "ok palette=white-hot");
        bench.Rig.Uart.Written.Clear();
        bench.Check(command, reply);
        bench.Host.IsBinary = true;
        return bench;
    }

    private static void Leave(Bench bench)
    {
        bench.Host.IsBinary = false;
        foreach (int pauseMs in new[] { 1000, 300, 300 })
        {
            bench.RunFor(pauseMs);
            bench.Host.Type("+");
        }

        Expect.Between(900, 1100, bench.AwaitEvent("! bridge closed", 2000), "silence after +++");
        Expect.Lacks("2B", Hex.Drain(bench.Rig.Uart.Written));
        Assert.AreEqual("! bridge closed\n", bench.Host.Events);
    }
}
