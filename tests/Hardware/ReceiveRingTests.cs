namespace ThermalBridge.HardwareTests;

/// <summary>Upstream's receive ring, which input that arrives inside a read can spoil.</summary>
[TestClass]
public class ReceiveRingTests : BoardTest
{
    [TestMethod]
    [DataRow(Esp32, true, "020300")]
    [DataRow(Esp32, false, "0A0102")]
    [DataRow(F769, true, "020300")]
    public void ReopeningCuresASpoiltRingAndKeepsTheRateAndTheInversion(string board, bool isSkewed, string spoilt)
    {
        ISerialPort port = PowerUp(board).CoreUart!;
        Uart uart = Chip.Uart(port.Name);
        port.BaudRate = 57600;
        ((IInvertible)port).TrySetInverted(true);
        uart.Ring.Spoil(isSkewed ? RingFault.Skewed : RingFault.CountLow);
        Assert.AreEqual(spoilt, Hear(port, 1, 2, 3));
        port.Write(new byte[100], 0, 100);

        ((IReopenable)port).Reopen();

        Assert.AreEqual("010203", Hear(port, 1, 2, 3));
        Assert.AreEqual((1, 57600, true), (((IReopenable)port).Reopenings, uart.BaudRate, uart.Inverted));
    }

    [TestMethod]
    public void APortThatHasNotBeenReadIsNotReopened()
    {
        ISerialPort port = PowerUp(Esp32).CoreUart!;
        port.Write([1], 0, 1);
        Chip.Uart(port.Name).Receive(7);

        ((IReopenable)port).Reopen();

        Assert.AreEqual((0, 1), (((IReopenable)port).Reopenings, port.Available));
    }

    [TestMethod]
    [DataRow(Esp32, 1200)]
    [DataRow(Esp32, 1201)]
    [DataRow(F769, 1200)]
    [DataRow(F769, 5)]
    public void TheRingIsNeverEmptiedInMidBurstAndTheWholeBurstComesOut(string board, int burstBytes)
    {
        ISerialPort port = PowerUp(board).Host;
        Uart uart = Chip.Uart(port.Name);
        Assert.AreEqual(0, port.Available);
        long startMicroseconds = Chip.Microseconds;
        int arrived = 0;
        Chip.Time.Stepped += () =>
        {
            if (arrived < burstBytes && Chip.Microseconds - startMicroseconds >= uart.WireMicroseconds(arrived))
            {
                uart.Arrive((byte)arrived++);
            }
        };

        byte[] heard = new byte[burstBytes];
        int count = 0;
        while (Chip.Microseconds - startMicroseconds < uart.WireMicroseconds(burstBytes) + 15_000)
        {
            int part = port.Read(heard, count, burstBytes - count);
            count += part;
            Assert.IsTrue(part == 0 || arrived == burstBytes || uart.Ring.Count > 0, $"Emptied after {count} bytes.");
            Chip.Time.Pass(nanoseconds: 300_000);
        }

        CollectionAssert.AreEqual(Enumerable.Range(0, burstBytes).Select(index => (byte)index).ToArray(), heard[..count]);
    }

    private static string Hear(ISerialPort port, params byte[] message)
    {
        Chip.Uart(port.Name).Receive(message);
        byte[] heard = new byte[10];
        return Convert.ToHexString(heard, 0, port.Read(heard, 0, heard.Length));
    }
}
