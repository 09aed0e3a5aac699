extern alias doubled;

using doubled::nanoFramework.Hardware.Esp32;
using IOException = doubled::System.IO.IOException;
using OwnEsp32 = doubled::Sample.OwnEsp32;

namespace ThermalBridge.HardwareTests;

/// <summary>The adapters as their package offers them, on a board that is not ours.</summary>
[TestClass]
public class OwnBoardTests : BoardTest
{
    [TestMethod]
    public void TheManualsWiringReachesEachBusAndTheSyncPin()
    {
        Chip.PowerUp(isEsp32: true);
        ThermalCore[] cores = [OwnEsp32.OnUartWithSync(), OwnEsp32.OnI2c(), OwnEsp32.OnSpi()];

        Assert.DoesNotContain(Status.Ok, cores.Select(core => core.Ping()).ToArray());
        Assert.IsTrue(cores[0].Sync!.Pin!.StartWave(50));

        Assert.IsEmpty("COM3 I2C1 SPI2".Split().Except(Chip.OpenBuses));
        Assert.AreEqual(50, Chip.Pad(25).WaveHz);
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void APortIsOpenAtOnceCarriesBytesAndIsFreedByDispose(bool isEsp32)
    {
        PowerUpBare(isEsp32);
        var port = new SerialAdapter("COM3", 57600);
        Uart uart = Chip.Uart("COM3");
        byte[] buffer = new byte[4];

        uart.Receive(1, 2, 3);
        port.Write([9], 0, 1);

        Assert.AreEqual(3, port.Read(buffer, 0, 4));
        Assert.AreEqual((57600, "01020300", 9), (uart.BaudRate, Convert.ToHexString(buffer), uart.Sent.Single()));
        port.Dispose();
        Assert.IsEmpty(Chip.OpenBuses);
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void InversionFindsTheOrderThatTheChipNeeds(bool isEsp32)
    {
        PowerUpBare(isEsp32);
        using var port = new SerialAdapter("COM3", 57600);
        foreach (bool inverted in new[] { true, false, true })
        {
            Assert.IsTrue(port.TrySetInverted(inverted));
            Assert.AreEqual(inverted, Chip.Uart("COM3").Inverted);
        }
    }

    [TestMethod]
    public void APortThatCannotBeOpenedSaysSoAndLeavesItsNameFree()
    {
        PowerUpBare(isEsp32: true);
        Chip.BrokenBuses.Add("COM3");

        IOException fault = Assert.ThrowsExactly<IOException>(() => new SerialAdapter("COM3", 9600));

        Assert.StartsWith("cannot open serial port COM3 at 9600 baud; check", fault.Message);
        Assert.IsNotNull(fault.InnerException);
        Chip.BrokenBuses.Clear();
        using var port = new SerialAdapter("COM3", 9600);
        Assert.ThrowsExactly<IOException>(() => new SerialAdapter("COM3", 9600));
        Assert.Contains("COM3", Chip.OpenBuses);
    }

    [TestMethod]
    [DataRow("COM31", 9600, "COM31")]
    [DataRow("/dev/ttyUSB0", 9600, "/dev/ttyUSB0")]
    [DataRow("", 9600, "COM1 to COM9")]
    [DataRow("COM3", 0, "baud rate")]
    public void ABadNameOrRateOpensNothing(string name, int baudRate, string expected)
    {
        PowerUpBare(isEsp32: true);

        Assert.Contains(expected, Assert.ThrowsExactly<ArgumentException>(() => new SerialAdapter(name, baudRate)).Message);
        Assert.AreEqual(0, Chip.OpenAttempts);
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void TheClockCountsSingleMilliseconds(bool isEsp32)
    {
        PowerUpBare(isEsp32);
        Chip.Microseconds = 3300;
        var clock = new SystemClock();

        for (int nowMs = 20; nowMs < 50; nowMs++)
        {
            Chip.Microseconds = (nowMs * 1000) + 500;
            Assert.AreEqual(nowMs, clock.NowMs);
        }
    }

    [TestMethod]
    [DataRow(3_600_000_000)]
    [DataRow(-3_600_000_000)]
    public void SettingTheTimeOfDayMovesTheClockByLessThanATickAndNeverBack(long jumpMicroseconds)
    {
        PowerUpBare(isEsp32: true);
        var clock = new SystemClock();
        Chip.Microseconds = 24_500;
        int earlierMs = clock.NowMs;

        Chip.TimeOfDayAtStartMicroseconds += jumpMicroseconds;

        for (int nowMs = 25; nowMs < 50; nowMs++)
        {
            Chip.Microseconds = (nowMs * 1000) + 500;
            int readMs = clock.NowMs;
            Assert.IsInRange(Math.Max(earlierMs, nowMs / 10 * 10), nowMs < 30 ? 29 : nowMs, readMs);
            earlierMs = readMs;
        }

        Assert.AreEqual(49, earlierMs);
    }

    private static void PowerUpBare(bool isEsp32)
    {
        Chip.PowerUp(isEsp32).TimeOfDayAtStartMicroseconds = 1_000_000_000_000;
        Configuration.SetPinFunction(26, DeviceFunction.COM3_TX);
        Configuration.SetPinFunction(27, DeviceFunction.COM3_RX);
    }
}
