extern alias doubled;

using doubled::System.Device.Gpio;

namespace ThermalBridge.HardwareTests;

[TestClass]
public class SerialTests : BoardTest
{
    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void ReadTakesWhatIsThereAndNeverWaits(string board)
    {
        ISerialPort port = PowerUp(board).CoreUart!;
        byte[] buffer = new byte[6];
        Assert.AreEqual(0, port.Read(buffer, 0, 6));

        Chip.Uart(port.Name).Receive(1, 2, 3);

        Assert.AreEqual(2, port.Read(buffer, 1, 2));
        Assert.AreEqual(1, port.Read(buffer, 3, 3));
        Assert.AreEqual("000102030000", Convert.ToHexString(buffer));
    }

    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void BuffersHoldWhatTheyPromiseAndPostNoEvents(string name)
    {
        Board board = PowerUp(name);
        foreach ((ISerialPort port, int capacity) in new[] { (board.Host, 4096), (board.CoreUart!, 4608) })
        {
            Assert.AreEqual(0, port.Available);

            Chip.Uart(port.Name).Receive(new byte[5000]);

            Assert.AreEqual(capacity, port.ReceiveCapacity);
            Assert.AreEqual(capacity, port.Available);
            Assert.AreEqual(0, Chip.Uart(port.Name).EventsPosted);
        }
    }

    [TestMethod]
    [DataRow(Esp32, 9600, 8, 1)]
    [DataRow(Esp32, 115200, 9, 1)]
    [DataRow(Esp32, 115200, 40, 20)]
    [DataRow(Esp32, 38400, 1000, 1)]
    [DataRow(F769, 9600, 8, 1)]
    public void ANewRateWaitsForTheLastByteAndKeepsTheInput(string board, int baudRate, int count, int writes)
    {
        ISerialPort port = PowerUp(board).CoreUart!;
        Uart uart = Chip.Uart(port.Name);
        port.BaudRate = baudRate;
        Chip.Microseconds = 980;
        for (int write = 0; write < writes; write++)
        {
            port.Write(new byte[count], 0, count);
        }

        Assert.AreEqual(baudRate, uart.BaudRate);
        uart.Receive(7);
        port.BaudRate = 57600;

        Assert.IsInRange(0, Chip.IsEsp32 ? 3000 : 10_000, Chip.Microseconds - uart.SendingUntilMicroseconds);
        Assert.AreEqual(57600, uart.BaudRate);
        Assert.AreEqual(1, port.Available);
    }

    [TestMethod]
    [DataRow(9600)]
    [DataRow(115200)]
    public void AnEsp32KeepsItsLineFullWithoutWaitingForATick(int baudRate)
    {
        ISerialPort port = PowerUp(Esp32).Host;
        Uart uart = Chip.Uart(port.Name);
        port.BaudRate = baudRate;
        byte[] bytes = [.. Enumerable.Range(0, 3000).Select(index => (byte)index)];
        long startMicroseconds = Chip.Microseconds;

        port.Write(bytes, 0, bytes.Length);

        CollectionAssert.AreEqual(bytes, uart.Sent);
        Assert.AreEqual(0, uart.BlockedWrites);
        Assert.IsInRange(-100, 100, uart.SendingUntilMicroseconds - startMicroseconds - uart.WireMicroseconds(bytes.Length));
        Assert.IsLessThan(64, ((IPacedPort)port).WriteRoom);
        Chip.Microseconds = uart.SendingUntilMicroseconds + 100;
        Assert.IsInRange(120, 128, ((IPacedPort)port).WriteRoom);
    }

    [TestMethod]
    [DataRow(false, PinMode.InputPullUp)]
    [DataRow(true, PinMode.InputPullDown)]
    public void AnEsp32PullsItsReceivePinToTheIdleLevelAndTakesNoInterruptFromIt(bool inverted, PinMode expected)
    {
        ISerialPort port = PowerUp(Esp32).CoreUart!;
        ((IInvertible)port).TrySetInverted(inverted);

        Assert.AreEqual(0, port.Available);

        Assert.AreEqual(expected, Chip.Pad(27).Mode);
        Assert.IsFalse(Chip.Pad(27).Interrupts);
    }

    [TestMethod]
    public void AnEmptyWriteDoesNotReachUpstream()
    {
        PowerUp(F769).Host.Write([], 0, 0);

        Assert.IsEmpty(Chip.OpenBuses);
    }

    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void InversionGoesOnAndOffAndKeepsTheRate(string board)
    {
        ISerialPort port = PowerUp(board).CoreUart!;
        port.BaudRate = 57600;
        foreach (bool inverted in new[] { true, false, true })
        {
            Assert.IsTrue(((IInvertible)port).TrySetInverted(inverted));
            port.Write([1], 0, 1);

            Assert.AreEqual(inverted, Chip.Uart(port.Name).Inverted);
            Assert.AreEqual(57600, Chip.Uart(port.Name).BaudRate);
        }
    }

    [TestMethod]
    public void AFailedInversionChangesNothing()
    {
        ISerialPort port = PowerUp(Esp32).CoreUart!;
        Chip.BrokenBuses.Add("COM3");

        Assert.IsFalse(((IInvertible)port).TrySetInverted(true));

        Chip.BrokenBuses.Clear();
        Assert.AreEqual(0, port.Available);
        Assert.Contains("COM3", Chip.OpenBuses);
        Assert.IsFalse(Chip.Uart("COM3").Inverted);
    }

    [TestMethod]
    public void APortThatCannotOpenIsSilentAndOnlyAWriteTriesAgain()
    {
        ISerialPort port = PowerUp(Esp32).CoreUart!;
        Chip.BrokenBuses.Add("COM3");

        port.Write([1], 0, 1);
        Assert.AreEqual(0, port.Available);
        Assert.AreEqual(0, port.Read(new byte[1], 0, 1));
        Assert.AreEqual(1, Chip.OpenAttempts);

        Chip.BrokenBuses.Clear();
        port.Write([2], 0, 1);
        Assert.AreEqual("02", Convert.ToHexString([.. Chip.Uart("COM3").Sent]));
    }

    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void TheClockCountsSingleMillisecondsThroughItsWrap(string board)
    {
        IClock clock = PowerUp(board).Clock;
        Chip.Microseconds = int.MaxValue * 1000L;
        Assert.AreEqual(int.MaxValue, clock.NowMs);

        Chip.Microseconds += 1000;

        Assert.AreEqual(int.MinValue, clock.NowMs);
    }
}
