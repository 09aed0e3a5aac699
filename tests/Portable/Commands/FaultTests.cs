using System;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Commands;

[TestClass]
public class FaultTests
{
    [TestMethod]
    public void AnExceptionInACommandIsItsFinalLine()
    {
        var bench = new Bench("tm5x");
        IUartDevice core = bench.Rig.Uart.Device;
        bench.Rig.Uart.Device = new ThrowingDevice();

        bench.Check("brightness 7", "err device unexpected fault \"InvalidOperationException: port\\x0Abroke\"");

        bench.Rig.Uart.Device = core;
        bench.Check("brightness 7", "ok brightness=7");
        Expect.Contains(" faults=1", bench.Ask("status"));
    }

    [TestMethod]
    public void AnExceptionThatKeepsComingIsOneEvent()
    {
        var bench = new Bench("tm5x");
        bench.Rig.Uart.Device = new ThrowingDevice();

        bench.RunFor(5000);

        Assert.AreEqual("! fault \"InvalidOperationException: port\\x0Abroke\"\n", bench.Host.Events);
        bench.Check("echo", "ok echo=off");
    }

    [TestMethod]
    public void AnExceptionInASnapshotEndsItAndLeavesNoFile()
    {
        var bench = new Bench("none", true);
        bench.Camera.ImageBytes = 20_000;
        bench.Host.Type("snap\n");
        bench.RunFor(900);

        bench.CameraUart.Device = new ThrowingDevice();
        Expect.StartsWith("err device unexpected fault", bench.AwaitReply());

        Assert.AreEqual("", bench.Images.Names);
        bench.CameraUart.Device = bench.Camera;
        bench.RunFor(3000);
        bench.CheckStart("snap", "ok file=IMG_0001.JPG");
    }

    private sealed class ThrowingDevice : IUartDevice
    {
        public int BaudRate => 115200;

        public void Receive(byte value, long atUs) => throw new InvalidOperationException("port\nbroke");

        public void Advance(long nowUs)
        {
        }
    }
}
