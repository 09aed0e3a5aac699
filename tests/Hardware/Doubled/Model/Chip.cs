using System;
using System.Collections.Generic;
using System.Device.Spi;
using System.Linq;
using nanoFramework.Hardware.Esp32;

namespace ThermalBridge.Doubles;

/// <summary>The hardware behind the doubles: what a test arranges and inspects.</summary>
internal sealed class Chip
{
    private static readonly Dictionary<string, int[]> F769DmaStreams = new()
    {
        ["COM5"] = new[] { 0, 7 },
        ["I2C1"] = new[] { 0, 6 },
        ["SPI2"] = new[] { 1, 6 },
    };

    private readonly Dictionary<string, Uart> _uarts = new();
    private readonly Dictionary<int, Pad> _pads = new();

    private Chip(bool isEsp32)
    {
        IsEsp32 = isEsp32;
        Scheduler = new Scheduler(Time, tickMicroseconds: isEsp32 ? 10_000 : 1000, DeliverPinEvents);
    }

    public static Chip Current { get; private set; } = new(isEsp32: true);

    /// <summary>Otherwise it is the STM32F769.</summary>
    public bool IsEsp32 { get; }

    public Timeline Time { get; } = new();

    public Scheduler Scheduler { get; }

    public long Microseconds
    {
        get => Time.Microseconds;
        set => Time.JumpTo(value);
    }

    /// <summary>A change of it makes the time of day jump.</summary>
    public long TimeOfDayAtStartMicroseconds { get; set; }

    /// <summary>What a byte written to a file costs. The interpreter stands still meanwhile.</summary>
    public int MediumMicrosecondsPerByte { get; set; }

    /// <summary>What would crash, hang or corrupt a real board. Recorded, because an adapter would catch an exception.</summary>
    public List<string> Misuses { get; } = new();

    public Dictionary<DeviceFunction, int> PinFunctions { get; } = new();

    public HashSet<string> OpenBuses { get; } = new();

    /// <summary>Buses that fail to open.</summary>
    public HashSet<string> BrokenBuses { get; } = new();

    /// <summary>When the firmware first asked for a restart.</summary>
    public long? RestartedAtMicroseconds { get; set; }

    public int OpenAttempts { get; private set; }

    public I2cPeer I2c { get; } = new();

    /// <summary>
    /// The devices on SPI, by chip select pin, or -1 for none. Without one, MISO carries the complement of MOSI.
    /// </summary>
    public Dictionary<int, ISpiBus> SpiDevices { get; } = new();

    /// <summary>All that was clocked out on SPI to no device, an entry per transfer.</summary>
    public List<byte[]> SpiTransfers { get; } = new();

    /// <summary>How SPI was last opened.</summary>
    public SpiConnectionSettings? Spi { get; set; }

    public Storage Storage { get; } = new();

    public IEnumerable<int> ReservedPins => _pads.Where(pad => pad.Value.Reserved).Select(pad => pad.Key);

    public static Chip PowerUp(bool isEsp32) => Current = new Chip(isEsp32);

    public Uart Uart(string name) => _uarts.TryGetValue(name, out Uart? uart) ? uart : _uarts[name] = new Uart(Time, IsEsp32);

    public Pad Pad(int number) => _pads.TryGetValue(number, out Pad? pad) ? pad : _pads[number] = new Pad();

    public long ReadMicroseconds()
    {
        Scheduler.RunUncountedCode(microseconds: 5);
        return Microseconds;
    }

    public void WriteMedium(int byteCount) => Time.WaitUntil(Microseconds + ((long)byteCount * MediumMicrosecondsPerByte));

    public void Require(bool condition, string misuse)
    {
        if (!condition)
        {
            Misuses.Add(misuse);
        }
    }

    /// <param name="bus">Its name, such as COM3.</param>
    /// <param name="signals">The suffixes of its pin functions on an ESP32.</param>
    public void OpenBus(string bus, params string[] signals)
    {
        OpenAttempts++;
        if (BrokenBuses.Contains(bus))
        {
            throw new ArgumentException("The bus is broken.", nameof(bus));
        }

        if (IsEsp32)
        {
            Require(signals.All(signal => PinFunctions.ContainsKey(Enum.Parse<DeviceFunction>($"{bus}_{signal}"))),
                $"{bus} is on default pins");
        }
        else
        {
            Require(
                !OpenBuses.SelectMany(DmaStreams).Intersect(DmaStreams(bus)).Any(), $"{bus} needs a DMA stream that is taken");
        }

        Require(OpenBuses.Add(bus), $"{bus} is open twice");
    }

    private static int[] DmaStreams(string bus) => F769DmaStreams.GetValueOrDefault(bus, Array.Empty<int>());

    private void DeliverPinEvents()
    {
        foreach (Pad pad in _pads.Values)
        {
            pad.DeliverEvents();
        }
    }
}
