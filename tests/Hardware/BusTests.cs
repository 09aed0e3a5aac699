namespace ThermalBridge.HardwareTests;

[TestClass]
public class BusTests : BoardTest
{
    private const int Address = 0x3C;

    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void I2cSendsOnlyTheCountsGivenOnOneDevice(string board)
    {
        II2cBus bus = PowerUp(board).I2c!;
        Chip.I2c.Address = Address;
        Chip.I2c.Reply = [0x0E, 0xEE];
        byte[] reply = new byte[2];

        Assert.AreEqual(Status.Ok, bus.Write(Address, [0x1D, 0x00, 0x05, 0xFF], 3));
        Assert.AreEqual(Status.Ok, bus.WriteRead(Address, [0x02, 0x00, 0xFF], 2, reply, 1));

        Assert.AreEqual("1D0005/0 0200/1", string.Join(' ', Chip.I2c.Transactions));
        Assert.AreEqual("0E00", Convert.ToHexString(reply));
        Assert.AreEqual(1, Chip.OpenAttempts);
    }

    [TestMethod]
    public void I2cKeepsItsDeviceThroughMissingAcknowledgesAndReplacesItForANewAddress()
    {
        II2cBus bus = PowerUp(F769).I2c!;
        Chip.I2c.Address = Address;

        Assert.AreEqual(Status.Timeout, bus.Write(0x10, [1], 1));
        Assert.AreEqual(Status.Timeout, bus.Write(0x10, [1], 1));
        Assert.AreEqual(1, Chip.OpenAttempts);
        Assert.AreEqual(Status.Ok, bus.Write(Address, [1], 1));
    }

    [TestMethod]
    public void I2cWorksAgainAfterAFailedOpenAndAfterAStuckBus()
    {
        II2cBus bus = PowerUp(F769).I2c!;
        Chip.I2c.Address = Address;
        Chip.BrokenBuses.Add("I2C1");
        Assert.AreEqual(Status.Timeout, bus.Write(Address, [1], 1));
        Chip.BrokenBuses.Clear();
        Chip.I2c.HoldsTheClock = true;
        Assert.AreEqual(Status.Timeout, bus.Write(Address, [1], 1));
        Chip.I2c.HoldsTheClock = false;

        Assert.AreEqual(Status.Ok, bus.Write(Address, [1], 1));
    }

    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void SpiOwnsUpToItsStrayClocksOnceAndThenExchangesEqualLengths(string board)
    {
        ISpiBus bus = PowerUp(board).Spi!;
        byte[] received = new byte[5];

        Assert.IsTrue(bus.Open());
        Assert.IsFalse(bus.Open());
        Assert.AreEqual(Status.Ok, bus.Transfer([0x42, 0x53, 0x55], received, 2));

        Assert.AreEqual("00000000 4253", string.Join(' ', Chip.SpiTransfers.Select(Convert.ToHexString)));
        Assert.AreEqual("BDAC000000", Convert.ToHexString(received));

        // The F769 may round down by almost half.
        Assert.IsInRange(2 * 3_200_000, 22_500_000, Chip.Spi!.ClockFrequency);
    }

    [TestMethod]
    public void SpiSendsNoPacketOnABrokenBusOrRightAfterStrayClocks()
    {
        ISpiBus bus = PowerUp(Esp32).Spi!;
        Chip.BrokenBuses.Add("SPI2");
        bus.Open();
        Assert.AreEqual(Status.Timeout, bus.Transfer([1], new byte[1], 1));
        Chip.BrokenBuses.Clear();

        Assert.AreEqual(Status.Timeout, bus.Transfer([2], new byte[1], 1));
        Assert.AreEqual(Status.Ok, bus.Transfer([3], new byte[1], 1));

        Assert.AreEqual("00000000 03", string.Join(' ', Chip.SpiTransfers.Select(Convert.ToHexString)));
    }

    [TestMethod]
    [DataRow(Esp32S3, 38)]
    [DataRow(F769, 11)]
    public void FramesAndCommandsTakeTheSpiBusInTurnEachInItsOwnMode(string name, int chipSelectPin)
    {
        Board board = PowerUp(name);
        for (int round = 0; round < 2; round++)
        {
            Assert.IsTrue(board.Spi!.Open());
            Assert.AreEqual((0, -1), ((int)Chip.Spi!.Mode, Chip.Spi.ChipSelectLine));

            Assert.AreEqual(Status.Ok, board.FrameSpi!.Transfer([0xAA], new byte[1], 1));
            Assert.AreEqual((3, chipSelectPin), ((int)Chip.Spi.Mode, Chip.Spi.ChipSelectLine));
            Assert.AreEqual("AA", Convert.ToHexString(Chip.SpiTransfers[^1]));

            board.I2c!.Write(Address, [1], 1);
        }
    }

    [TestMethod]
    public void TheF769TakesItsClashingBusesInTurn()
    {
        Board board = PowerUp(F769);
        board.CoreUart!.BaudRate = 57600;
        ((IInvertible)board.CoreUart).TrySetInverted(true);
        for (int round = 0; round < 2; round++)
        {
            board.CoreUart.Write([1, 2, 3], 0, 3);
            Assert.IsTrue(board.Spi!.Open());
            Assert.AreEqual("COM5 SPI2", string.Join(' ', Chip.OpenBuses.Order()));
            Assert.AreEqual(57600, Chip.Uart("COM5").BaudRate);
            Assert.IsTrue(Chip.Uart("COM5").Inverted);

            board.I2c!.Write(Address, [1], 1);
            Assert.AreEqual(0, board.CoreUart.Available);
            Assert.AreEqual("I2C1", string.Join(' ', Chip.OpenBuses));
        }
    }

    [TestMethod]
    [DataRow(Esp32, "CoreUart+CameraUart")]
    [DataRow(Esp32S3, "CoreUart+CameraUart")]
    [DataRow(F769, "CoreUart+CameraUart CoreUart+I2c CameraUart+I2c I2c+Spi")]
    public void EachBoardNamesItsConflictsInEitherOrder(string name, string expected)
    {
        Board board = PowerUp(name);
        (Bus First, Bus Second)[] pairs =
            [.. Enum.GetValues<Bus>().SelectMany(first => Enum.GetValues<Bus>().Select(second => (first, second)))];

        IEnumerable<string> conflicts = pairs.Where(pair => pair.First <= pair.Second && board.Conflicts(pair.First, pair.Second))
            .Select(pair => $"{pair.First}+{pair.Second}");

        Assert.AreEqual(expected, string.Join(' ', conflicts));
        Assert.IsTrue(pairs.All(pair => board.Conflicts(pair.First, pair.Second) == board.Conflicts(pair.Second, pair.First)));
    }
}
