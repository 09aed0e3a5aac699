using ThermalBridge.Desktop.Remote;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests;

/// <summary>"remote" against a scripted board, in virtual time.</summary>
[TestClass]
public sealed class RemoteSessionTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly VirtualClock _clock = new();
    private readonly SimulatedUart _uart;
    private readonly ScriptedUartDevice _board;

    public RemoteSessionTests()
    {
        _uart = new SimulatedUart(_clock);
        _board = new ScriptedUartDevice(_uart);
    }

    public void Dispose() => _folder.Dispose();

    [TestMethod]
    [DataRow("config host-baud 57600", "ok host-baud=57600", 57600)]
    [DataRow("config host-baud", "ok host-baud=57600", 115200)]
    [DataRow("config host-baud 5", "err range host-baud is 9600..921600", 115200)]
    public void ThePortFollowsTheBoardToANewRate(string command, string reply, int rate)
    {
        _board.On(Ascii.Bytes(command + "\r\n"), Ascii.Bytes(reply + "\r\n"));

        Run(command);

        _board.AssertDone();
        Assert.AreEqual(rate, _uart.BaudRate);
    }

    [TestMethod]
    [DataRow("snap thermal send", "ok bytes=4 crc32=D778B2CC min=20.10 max=60.10", "SNAP_0001.TIF")]
    [DataRow("send IMG_0007.TIF", "ok file=IMG_0007.TIF bytes=4 crc32=D778B2CC", "IMG_0007.TIF")]
    public void AStillIsSavedAsATiff(string command, string reply, string name)
    {
        _board.On(Ascii.Bytes(command + "\r\n"), Ascii.Bytes($"  bytes=4\r\ndata 4\r\nII*\0{reply}\r\n"));

        Assert.IsTrue(Run(command));

        Assert.AreEqual(name, _folder.Names.Single());
    }

    private bool Run(string line) => new RemoteSession(_uart, _clock, new ImageFolder(_folder.Path), TextWriter.Null).Run([line]);
}
