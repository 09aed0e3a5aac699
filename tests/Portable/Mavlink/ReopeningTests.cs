using ThermalBridge.App;

namespace ThermalBridge.Tests.Mavlink;

[TestClass]
public class ReopeningTests
{
    [TestMethod]
    public void APortThatDamagesFramesIsReopened()
    {
        var port = new SpoilablePort();
        port.Hear(Frames.AutopilotHeartbeat, 3);
        port.IsSpoilt = true;
        port.Hear(Frames.AutopilotHeartbeat, 5);
        Assert.AreEqual(1, port.Reopenings);
        port.Hear(Frames.AutopilotHeartbeat, 20);
        Assert.AreEqual(1, port.Reopenings);
    }

    [TestMethod]
    public void SilenceBetweenDamagedFramesDoesNotHideThem()
    {
        var port = new SpoilablePort { IsSpoilt = true };
        for (int command = 0; command < 3; command++)
        {
            port.Hear(Frames.SetImageMode, 1);
            port.Hear("", 4);
        }

        Assert.AreEqual(1, port.Reopenings);
    }

    [TestMethod]
    public void AHealthyOrSilentLineIsLeftAlone()
    {
        var port = new SpoilablePort();
        port.Hear("", 10);
        port.Hear(Frames.SignedAttitude + " " + Frames.SignedSetImageMode + " " + Frames.AttitudeV1 + " " + Frames.Tunnel, 10);
        for (int mishap = 0; mishap < 5; mishap++)
        {
            port.Hear(Frames.Attitude.Substring(30), 1);
            port.Hear(Frames.Attitude, 2);
        }

        Assert.AreEqual(0, port.Reopenings);
    }

    [TestMethod]
    public void NoiseThatReopeningCannotCureIsTriedEverLessOften()
    {
        var port = new SpoilablePort();
        port.Hear("01 02 03 04 05 06 07 08 09 0A", 60);
        Assert.AreEqual(4, port.Reopenings);
    }

    /// <summary>A bridge's host UART. While it is spoilt, each read loses its first byte.</summary>
    private sealed class SpoilablePort : ISerialPort, IReopenable
    {
        private readonly Bench _bench = new();
        private readonly Bridge _bridge;

        public SpoilablePort()
        {
            _bench.Clock.IdleUs = 10_000;
            _bench.Host.IsBinary = true;
            _bridge = new Bridge(new Board("spoilable", _bench.Clock, this) { Defaults = "core none\nhost mavlink" });
        }

        public bool IsSpoilt { get; set; }

        public int Reopenings { get; private set; }

        public string Name => _bench.Host.Uart.Name;

        public int BaudRate { get; set; } = 115200;

        public int ReceiveCapacity => _bench.Host.Uart.ReceiveCapacity;

        public int Available => _bench.Host.Uart.Available;

        /// <summary>Lets time pass, with the same bytes coming once a second.</summary>
        public void Hear(string hex, int seconds)
        {
            for (int second = 0; second < seconds; second++)
            {
                _bench.Host.Send(hex.Length == 0 ? new byte[0] : Hex.Parse(hex));
                for (long endUs = _bench.Clock.NowUs + 1_000_000; _bench.Clock.NowUs < endUs;)
                {
                    _bridge.Turn();
                }
            }
        }

        public void Reopen()
        {
            IsSpoilt = false;
            Reopenings++;
        }

        public int Read(byte[] buffer, int offset, int count)
        {
            if (IsSpoilt)
            {
                _bench.Host.Uart.Read(buffer, offset, 1);
            }

            return _bench.Host.Uart.Read(buffer, offset, count);
        }

        public void Write(byte[] buffer, int offset, int count) => _bench.Host.Uart.Write(buffer, offset, count);
    }
}
