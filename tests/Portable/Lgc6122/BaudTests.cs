using ThermalBridge.Lgc6122;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Lgc6122;

[TestClass]
public class BaudTests
{
    [TestMethod]
    public void LostAcknowledgementIsMadeUpForByTheProof()
    {
        var bench = new Lgc6122Bench();
        bench.Model.RepliesToLose = 1;
        Changes(bench, Status.Ok, 9600);
        Assert.AreEqual("AA 06 01 77 02 02 00 2C EB AA AA 04 01 C3 00 72 EB AA", bench.Written());
    }

    [TestMethod]
    public void LateAcknowledgementAtTheOldRateIsSurvived()
    {
        var bench = new Lgc6122Bench();
        bench.Model.NextReplyDelayMs = 550;
        Changes(bench, Status.Ok, 9600);
    }

    [TestMethod]
    public void LostRequestIsSentAgainOnceTheOldRateIsProven()
    {
        var bench = new Lgc6122Bench();
        bench.Model.RequestsToMiss = 1;
        Changes(bench, Status.Ok, 9600);
    }

    [TestMethod]
    public void CoreThatRefusesOrIgnoresTheChangeKeepsThePort()
    {
        var bench = new Lgc6122Bench();
        bench.Model.WritesToRefuse = 1;
        Changes(bench, Status.Device, 115200);
        bench.Model.WritesToIgnore = 2;
        Changes(bench, Status.Device, 115200);
    }

    [TestMethod]
    public void ChangeThatCouldNotBeProvenIsSettledByAPing()
    {
        var bench = new Lgc6122Bench();
        bench.Uart.HearsDevice = false;
        Expect.Is(Status.Timeout, bench.Core.Set(Lgc6122Command.Baud, 9600));
        bench.Uart.HearsDevice = true;
        Expect.Ok(bench.Core.Ping());
        Assert.AreEqual(9600, bench.Uart.BaudRate);
        bench.PowerCycle();
        Expect.Ok(bench.Core.Ping());
        Assert.AreEqual(115200, bench.Uart.BaudRate);
    }

    [TestMethod]
    public void RestartedCoreIsFoundAtItsStoredRate()
    {
        var bench = new Lgc6122Bench();
        bench.Clock.IdleUs = 10_000;
        Expect.Ok(bench.Core.Set(Lgc6122Command.Baud, 57600));
        Expect.Ok(bench.Core.Save());
        Expect.Ok(bench.Core.Set(Lgc6122Command.Baud, 921600));
        Changes(bench, Status.Ok, 9600);
        bench.Model.PowerOff();
        int startMs = bench.ElapsedMs;
        Expect.Is(Status.Timeout, bench.Core.Ping());
        Expect.Between(100, 250, bench.ElapsedMs - startMs, "time");
        Assert.AreEqual(9600, bench.Uart.BaudRate);
        bench.PowerCycle();
        Expect.Ok(bench.Core.Ping());
        Assert.AreEqual(57600, bench.Uart.BaudRate);
    }

    [TestMethod]
    public void PortFollowsAFactoryReset()
    {
        var bench = new Lgc6122Bench();
        Changes(bench, Status.Ok, 9600);
        Expect.Ok(bench.Core.RestoreDefaults());
        Assert.AreEqual(115200, bench.Read(Lgc6122Command.Baud));
    }

    [TestMethod]
    public void PortStaysIfAFactoryResetKeepsTheRate()
    {
        var bench = new Lgc6122Bench();
        Changes(bench, Status.Ok, 9600);
        bench.Model.WritesToIgnore = 1;
        Expect.Ok(bench.Core.RestoreDefaults());
        Assert.AreEqual(9600, bench.Read(Lgc6122Command.Baud));
    }

    private static void Changes(Lgc6122Bench bench, Status expected, int finalRate)
    {
        Expect.Is(expected, bench.Core.Set(Lgc6122Command.Baud, 9600));
        Assert.AreEqual(finalRate, bench.Model.BaudRate);
        Assert.AreEqual(finalRate, bench.Uart.BaudRate);
    }
}
