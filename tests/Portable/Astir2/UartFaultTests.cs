using ThermalBridge.Astir2;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Astir2;

[TestClass]
public class UartFaultTests
{
    [TestMethod]
    public void TheProbeClearsOtherVendorsRubbishAndChangesNothing()
    {
        Rig rig = Rig.OnUart();
        var kind = new Astir2Kind(Kinds.Wiring(rig.Clock, uart: rig.Port)).Declared();
        int before = rig.Model.SettingsHash;
        byte[] rubbish = Hex.Parse("F0 05 36 74 02 01 00 AD FF 0D AA 04 01 C3 00 72 EB AA");
        for (int copies = 1; copies <= 6; copies++)
        {
            for (int copy = 0; copy < copies; copy++)
            {
                rig.Port.Write(rubbish, 0, copies % 2 == 0 ? 9 : rubbish.Length);
            }

            rig.Sent();
            Assert.IsTrue(kind.Probe(null));
            Assert.AreEqual("?\rread config\r", rig.Sent());
        }

        Assert.AreEqual(before, rig.Model.SettingsHash);
        Assert.AreEqual("astir2", kind.Driver().Name);
        Assert.AreEqual(57600, kind.BaudRates[0]);
        rig.Port.BaudRate = 115200;
        Assert.IsFalse(kind.Probe(null));
    }

    [TestMethod]
    public void HalfACommandInTheCoreIsSpoiledNotCompleted()
    {
        foreach (string half in new[] { "config save", "bright 1", "abp erase " })
        {
            Rig rig = Rig.OnUart();
            rig.Port.Write(Ascii.Bytes(half), 0, half.Length);

            Expect.Ok(rig.Core.Set(Astir2Command.Contrast, 99));

            Assert.AreEqual(0, rig.Model.FlashWrites + rig.Model.Register(0x77));
            Assert.AreEqual(0, rig.Core.Diagnostics.Retries);
        }
    }

    [TestMethod]
    public void RubbishBetweenTwoCommandsCostsOneRetryAndNeverASave()
    {
        Rig rig = Rig.OnUart().Greeted();

        rig.Port.Write(Hex.Parse("F0 05"), 0, 2);
        Expect.Ok(rig.Core.Set(Astir2Command.Contrast, 99));
        rig.Port.Write(Hex.Parse("F0 05"), 0, 2);
        Expect.Ok(rig.Core.Save());

        Assert.AreEqual(1, rig.Core.Diagnostics.Retries);
        Assert.AreEqual(1, rig.Model.FlashWrites);
    }

    [TestMethod]
    public void ALateDoneDoesNotAnswerTheNextCommand()
    {
        for (int delayMs = 210; delayMs < 700; delayMs += 35)
        {
            Rig rig = Rig.OnUart().Greeted();
            rig.Uart.ReplyDelayMs = delayMs;
            rig.Core.Set(Astir2Command.ClockPhase, 1);
            rig.Uart.ReplyDelayMs = 1;
            rig.Uart.RefusesWritesWith = 3;

            Assert.IsTrue(rig.Core.Do(Astir2Command.SwitchOverlay, 1) != Status.Ok, "delay " + delayMs.ToString());

            rig.Uart.RefusesWritesWith = 0;
            Expect.Ok(rig.Core.Set(Astir2Command.ClockPhase, 2));
        }
    }

    [TestMethod]
    public void ACommandWaitsUntilASlowCoreHasAnsweredEveryEarlierLine()
    {
        for (int lineMs = 180; lineMs <= 330; lineMs += 10)
        {
            var clock = new VirtualClock();
            var port = new SimulatedUart(clock, baudRate: 57600);
            port.Device = new SlowCore(port, lineMs);
            var core = new Astir2Core(port, clock);

            // A ping does not wait for such a core, so it leaves answers owing.
            core.Ping();
            Expect.Ok(core.Set(Astir2Command.OverlayInvertHysteresis, 99), lineMs.ToString());

            string sent = Ascii.Drain(port.Written);
            Assert.AreEqual("rw 72 99\r", sent.Substring(sent.IndexOf("rw")), lineMs.ToString());
        }
    }

    [TestMethod]
    public void DamageToAnyByteOfTheConfigNeverGivesAWrongValue()
    {
        Rig rig = Rig.OnUart().Greeted();
        Expect.Ok(rig.Core.Set(Astir2Command.ContrastBias, 0x0A0D));
        for (int fault = (int)LineFault.Drop; fault <= (int)LineFault.Delay; fault++)
        {
            for (int position = 0; position < 68; position++)
            {
                rig.Port.Inject((LineFault)fault, position, 0x40);
                Assert.AreEqual(0x0A0D, rig.Get(Astir2Command.ContrastBias));
                rig.Port.ClearFaults();
                Expect.Ok(rig.Core.Ping());
            }
        }
    }

    [TestMethod]
    public void ALongBurstOfNoiseBeforeTheReplyIsSkipped()
    {
        Rig rig = Rig.OnUart().Greeted();
        for (int length = 120; length < 300; length += 7)
        {
            rig.Port.Send(new byte[length], 0, length, rig.Clock.NowUs);
            Expect.Ok(rig.Core.Set(Astir2Command.ClockPhase, 1));
            rig.Port.Send(new byte[length], 0, length, rig.Clock.NowUs);
            Assert.AreEqual(40, rig.Get(Astir2Command.Contrast));
        }

        Assert.AreEqual(0, rig.Core.Diagnostics.Retries);
    }

    [TestMethod]
    public void ALostDoneAfterSaveIsATimeoutAndNoSecondSave()
    {
        Rig rig = Rig.OnUart().Greeted();

        // The greeting's error line and settings block are 30 and 34 bytes.
        for (int index = 0; index < 7; index++)
        {
            rig.Port.Inject(LineFault.Drop, 64 + index);
        }

        Expect.Is(Status.Timeout, rig.Core.Save());
        Expect.Ok(rig.Core.Set(Astir2Command.Flip, 1));
        Assert.AreEqual(1, rig.Model.FlashWrites);
        rig.AssertLawful();
    }

    [TestMethod]
    public void TheSensorIsFoundInAnyWordingOfInfo()
    {
        string[] texts =
            { "384x288", "\nSensor: ULIS Pico384 17um, 384 X 288\r\n", "\nDetector 03 191\r\nResolution=384*288\r\n\nDone\r\n" };
        foreach (string text in texts)
        {
            Rig rig = Rig.OnUart(false);
            rig.Uart.Info = text;

            Expect.Ok(rig.Core.Ping());

            Assert.AreEqual(384, rig.Core.SensorWidth, text);
            Assert.AreEqual(288, rig.Core.SensorHeight);
            Assert.AreEqual(6, rig.Get(Astir2Command.Sensor));
        }
    }

    [TestMethod]
    public void InfoWithoutASizeLeavesTheSensorToTheUser()
    {
        Rig rig = Rig.OnUart();
        rig.Uart.Info = "\nS/N 1640 4801\r\n";
        rig.Greeted();

        Expect.Ok(rig.Core.Ping());
        Expect.Lacks("info", rig.Sent());
        rig.Set(Setting.Zoom, 200);
        Expect.Is(Status.Device, rig.Core.Set(Setting.Zoom, 250, out _));
        Expect.Contains("fallback-sensor", rig.Core.Diagnostics.Problem);

        Expect.Ok(rig.Core.Set(Astir2Command.FallbackSensor, 5));
        rig.Set(Setting.Zoom, 250);
        Assert.AreEqual(250, rig.Model.ZoomHundredths);
    }

    [TestMethod]
    public void DescribeConfigAndRaw()
    {
        Rig rig = Rig.OnUart();
        var fields = new Transcript();

        Expect.Ok(rig.Core.Describe(fields));
        Expect.Ok(rig.Core.Raw(Ascii.Bytes("flip 1\r"), 7, fields));
        Assert.AreEqual("model=astir2 info=ULIS 17um 640x480 sensor=5 reply=0A 44 6F 6E 65 0D 0A ", fields.Lines);

        Expect.Ok(rig.Run(Astir2Command.Config, Traits.Get, ""));
        Expect.StartsWith("agc-mode=2 brightness=0 contrast=40 contrast-bias=1 ", rig.Reply.Lines);
        Expect.Contains("histogram-crop=2328 ", rig.Reply.Lines);
        Expect.Contains("flip=1 ", rig.Reply.Lines);
    }

    [TestMethod]
    public void WhatTheUartCannotReachIsUnsupportedAndSendsNothing()
    {
        Rig rig = Rig.OnUart();
        var bytes = new byte[8];

        Expect.Is(Status.Unsupported, rig.Core.ReadSensorTemperature(out _));
        Expect.Is(Status.Unsupported, rig.Core.ReadSerialNumbers(out _, out _));
        Expect.Is(Status.Unsupported, rig.Core.Get(Astir2Command.FirmwareVersion, out _));
        Expect.Is(Status.Unsupported, rig.Core.ReadRegisters(Hex.Parse("76 B0"), bytes, 2));
        Expect.Is(Status.Unsupported, rig.Core.ReadMemory(5, 0, bytes, 0, 8));
        Expect.Is(Status.Unsupported, rig.Core.WriteMemory(5, 0, bytes, 0, 8));
        Expect.Is(Status.Unsupported, rig.Core.DrawOverlay(0, 0, 8, bytes, 0, 8));
        Expect.Is(Status.Unsupported, rig.Core.Do(Astir2Command.EraseSector, 1));
        Expect.Is(Status.Unsupported, rig.Core.MoveReticle(1, 1));
        Expect.Is(Status.Unsupported, rig.Core.Set(Setting.Reticle, 1, out _));
        Assert.AreEqual("", rig.Sent());
    }

    /// <summary>Takes its time for each line, one after the other.</summary>
    private sealed class SlowCore : IUartDevice
    {
        private readonly SimulatedUart _port;
        private readonly int _lineMs;
        private string _line = "";
        private long _freeAtUs;

        public SlowCore(SimulatedUart port, int lineMs)
        {
            _port = port;
            _lineMs = lineMs;
        }

        public int BaudRate => 57600;

        public void Receive(byte value, long atUs)
        {
            if (value != '\r')
            {
                _line += ((char)value).ToString();
                return;
            }

            byte[] reply = _line switch
            {
                "?" => Ascii.Bytes("\nErr: Command not recognized\r\n"),
                "read config" => Hex.Parse(Script.LowFirst),
                _ => Ascii.Bytes(Script.Done),
            };
            _line = "";
            _freeAtUs = (atUs > _freeAtUs ? atUs : _freeAtUs) + (_lineMs * 1000L);
            _port.Send(reply, 0, reply.Length, _freeAtUs);
        }

        public void Advance(long nowUs)
        {
        }
    }
}
