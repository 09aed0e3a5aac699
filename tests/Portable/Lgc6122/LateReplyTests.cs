using ThermalBridge.Lgc6122;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Lgc6122;

[TestClass]
public class LateReplyTests
{
    [TestMethod]
    public void ReplyAfterATimeoutDoesNotAnswerTheNextRequest()
    {
        // The core's temperature also serves to fence late replies off, so it must be safe from its own.
        foreach (Lgc6122Command command in new[] { Lgc6122Command.SensorTemperature, Lgc6122Command.CoreTemperature })
        {
            var bench = new Lgc6122Bench();
            DelayReplies(bench, 1300);
            Expect.Is(Status.Timeout, bench.Core.Get(command, out _));
            bench.Model.SensorCentiCelsius = bench.Model.CoreCentiCelsius = 1234;
            Assert.AreEqual(1234, bench.Read(command));
        }
    }

    [TestMethod]
    public void LateAcknowledgementIsNeitherAValueNorAnotherWritesAcknowledgement()
    {
        var bench = new Lgc6122Bench();
        DelayReplies(bench, 1300);
        Expect.Is(Status.Timeout, bench.Core.Set(Lgc6122Command.Brightness, 77));
        Assert.AreEqual(77, bench.Read(Lgc6122Command.Brightness));

        DelayReplies(bench, 1300);
        Expect.Is(Status.Timeout, bench.Core.Set(Setting.Palette, 0, out _));
        bench.Model.WritesToRefuse = 1;
        Expect.Is(Status.Device, bench.Core.Set(Setting.Palette, 1, out _));
    }

    [TestMethod]
    public void SecondReplyToARetriedRequestDoesNotAnswerTheNext()
    {
        var bench = new Lgc6122Bench();
        DelayReplies(bench, 500);
        Assert.AreEqual(3150, bench.Read(Lgc6122Command.SensorTemperature));
        bench.Model.SensorCentiCelsius = 1234;
        Assert.AreEqual(1234, bench.Read(Lgc6122Command.SensorTemperature));
    }

    [TestMethod]
    public void RepliesManyCommandsLateAreStillToldApart()
    {
        var bench = new Lgc6122Bench();
        DelayReplies(bench, 6000);
        Status status = Status.Timeout;
        int read = 0;
        while (status == Status.Timeout)
        {
            bench.Core.Ping();
            bench.Model.SensorCentiCelsius++;
            status = bench.Core.Get(Lgc6122Command.SensorTemperature, out read);
        }

        Expect.Ok(status);
        Expect.Between(3154, 3156, read, "reading");
        Assert.AreEqual(bench.Model.SensorCentiCelsius, read);
    }

    [TestMethod]
    public void LateReplyToRawBytesDoesNotAnswerTheNextRequest()
    {
        var bench = new Lgc6122Bench();
        DelayReplies(bench, 1300);
        Expect.Is(Status.Timeout, bench.Core.Raw(Hex.Parse("AA 05 01 26 01 09 E0 EB AA"), 9, new Transcript()));
        Assert.AreEqual(9, bench.Read(Lgc6122Command.Brightness));
    }

    [TestMethod]
    public void LateErrorDoesNotFailTheNextRequest()
    {
        var bench = new Lgc6122Bench();
        ScriptedUartDevice script = bench.Script()
            .On("AA 05 01 02 02 04 B8 EB AA", "55 04 FF 33 FB 86 EB AA", 1450)
            .On("AA 04 01 26 00 D5 EB AA", "55 04 26 33 01 B3 EB AA", 300);
        Expect.Is(Status.Timeout, bench.Core.Do(Lgc6122Command.FfcMonostable));
        Assert.AreEqual(1, bench.Read(Lgc6122Command.Brightness));
        script.AssertDone();
    }

    [TestMethod]
    public void FenceIsSentOnlyWhileAReplyIsInDoubt()
    {
        const string ReadBrightness = "AA 04 01 26 00 D5 EB AA";
        var bench = new Lgc6122Bench();
        bench.Model.RequestsToMiss = 1;
        bench.Read(Lgc6122Command.Brightness);
        Assert.AreEqual(ReadBrightness + " " + ReadBrightness, bench.Written());
        bench.Read(Lgc6122Command.Brightness);
        Assert.AreEqual("AA 04 01 7C 00 2B EB AA " + ReadBrightness, bench.Written());
        bench.Read(Lgc6122Command.Brightness);
        Assert.AreEqual(ReadBrightness, bench.Written());
    }

    [TestMethod]
    public void UnderDrawnFaultsOkIsAlwaysTrue()
    {
        var bench = new Lgc6122Bench();
        SimulatedLgc6122 model = bench.Model;
        int failures = 0;
        for (int round = 0; round < 800; round++)
        {
            bench.DrawFault(model);
            model.SensorCentiCelsius = model.CoreCentiCelsius = round;
            if (bench.Draw(4) == 0)
            {
                bench.Core.Ping();
            }

            int value = bench.Draw(2);
            int kind = bench.Draw(5);
            Status status = kind switch
            {
                0 => bench.Core.Set(Lgc6122Command.Polarity, value),
                1 => bench.Core.Set(Lgc6122Command.Brightness, value),
                2 => bench.Core.Get(Lgc6122Command.Brightness, out value),
                3 => bench.Core.Get(Lgc6122Command.CoreTemperature, out value),
                _ => bench.Core.Get(Lgc6122Command.SensorTemperature, out value),
            };
            int truth = kind > 2 ? round : model.Value(kind == 0 ? Lgc6122Slot.Polarity : Lgc6122Slot.Brightness);
            Expect.That(status != Status.Ok || value == truth, "false answer in round " + round.ToString());
            failures += status == Status.Ok ? 0 : 1;
        }

        Expect.Between(20, 400, failures, "failures");
    }

    // The replies behind the first come spread out, so that none is swept away with the one before it.
    private static void DelayReplies(Lgc6122Bench bench, int delayMs)
    {
        bench.Model.NextReplyDelayMs = delayMs;
        for (int offset = 10; offset < 60; offset += 9)
        {
            bench.Uart.Inject(LineFault.Delay, offset - 1, 10);
        }
    }
}
