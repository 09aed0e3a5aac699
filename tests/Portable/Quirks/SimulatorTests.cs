using System;
using ThermalBridge.Astir2;
using ThermalBridge.Lgc6122;
using ThermalBridge.Simulation;
using ThermalBridge.Tm5x;
using ThermalBridge.Vc0706;
using ThermalBridge.Vdcmd;

namespace ThermalBridge.Tests.Quirks;

/// <summary>The simulators as a library user has them: public members only.</summary>
[TestClass]
public class SimulatorTests
{
    [TestMethod]
    public void EachDriverRunsOnItsSimulatorWithEachQuirk()
    {
        foreach (string name in CoreSimulator.DriverNames())
        {
            foreach (Quirk quirk in Simulator.QuirksOf(name))
            {
                var simulator = new CoreSimulator(name, quirk);
                ThermalCore core = Build(name, simulator);

                Expect.Ok(core.Set(Setting.Flip, (int)Flip.Vertical, out _), name + " " + quirk.ToString());

                Assert.AreEqual((int)Flip.Vertical, (int)simulator.Flip);
                Assert.AreEqual(0, simulator.Violations + simulator.FlashWrites);
            }
        }
    }

    [TestMethod]
    public void TheCameraGivesItsPictureWithEachQuirk()
    {
        foreach (Quirk quirk in Simulator.QuirksOf("vc0706"))
        {
            var simulator = new CameraSimulator(quirk);
            var sink = new Sink();

            Expect.Ok(new Vc0706Camera(simulator.Uart, simulator.Clock).Snapshot(sink), quirk.ToString());

            byte[] picture = simulator.LastPicture();
            Expect.Between(picture.Length - 6, picture.Length, sink.Bytes.Length, "length");
            Assert.AreEqual(Crc32.Append(0, picture, 0, sink.Bytes.Length), Crc32.Append(0, sink.Bytes, 0, sink.Bytes.Length));
        }
    }

    [TestMethod]
    public void EveryQuirkBelongsToADevice()
    {
        for (var quirk = Quirk.SlowReplies; quirk <= Quirk.Vc0706PadsImage; quirk++)
        {
            bool isOffered = DeviceQuirks.Contains(Simulator.QuirksOf("vc0706"), quirk);
            foreach (string name in CoreSimulator.DriverNames())
            {
                isOffered |= DeviceQuirks.Contains(Simulator.QuirksOf(name), quirk);
            }

            Expect.That(isOffered, quirk.ToString());
        }
    }

    [TestMethod]
    public void APowerCycleTakesTimeAndLosesWhatWasNotSaved()
    {
        var simulator = new CoreSimulator("lgc6122");
        ThermalCore core = Build("lgc6122", simulator);
        Expect.Ok(core.Set(Setting.Zoom, 200, out _));
        simulator.PowerOff();
        simulator.PowerOn();

        Expect.Is(Status.Timeout, core.Ping());
        simulator.AdvanceMs(8000);

        Expect.Ok(core.Ping());
        Assert.AreEqual(100, simulator.ZoomHundredths);
    }

    [TestMethod]
    public void AWrongNameOrAnotherDevicesQuirkIsRefused()
    {
        Expect.Contains("no simulator for 'tm6x'", Refusal("tm6x"));
        Expect.Contains("CameraSimulator", Refusal("vc0706"));
        Expect.Contains("cannot have", Refusal("lgc6122", Quirk.Tm5xHasZoom));
    }

    private static string Refusal(string name, params Quirk[] quirks)
    {
        try
        {
            _ = new CoreSimulator(name, quirks);
            return "";
        }
        catch (ArgumentException exception)
        {
            return exception.Message;
        }
    }

    private static ThermalCore Build(string name, CoreSimulator simulator) => name switch
    {
        "tm5x" => new Tm5xCore(simulator.Uart, simulator.Clock),
        "lgc6122" => new Lgc6122Core(simulator.Uart, simulator.Clock),
        "astir2" => new Astir2Core(simulator.Uart, simulator.Clock),
        "astir2-spi" => new Astir2Core(simulator.Spi, simulator.SpiReady, simulator.Clock),
        _ => new VdcmdCore(simulator.I2c, simulator.Clock, name == "vdcmd-256" ? VdcmdFamily.Asic2121W : VdcmdFamily.Asic640),
    };

    private sealed class Sink : IImageSink
    {
        private int _count;

        public byte[] Bytes { get; private set; }

        public bool MayOverlapReceive => true;

        public Status Begin(int lengthBytes)
        {
            Bytes = new byte[lengthBytes];
            _count = 0;
            return Status.Ok;
        }

        public Status Write(byte[] buffer, int offset, int count)
        {
            Array.Copy(buffer, offset, Bytes, _count, count);
            _count += count;
            return Status.Ok;
        }
    }
}
