using System;

namespace ThermalBridge.Simulation;

/// <summary>A board's connectors, with one simulated core plugged in or none. It is the I2C bus, the SPI bus and READY.</summary>
internal sealed class SimulatedRig : II2cBus, ISpiBus, IInputPin
{
    private readonly ISimulationTime _time;
    private string? _attachedName;

    public SimulatedRig(ISimulationTime time)
    {
        _time = time;
        Uart = new SimulatedUart(time, Name);
        SyncLine = new SimulatedSyncLine(time);
        FrameSpi = new SimulatedFrameBus(this);
    }

    public string Name { get; } = "simulated";

    public SimulatedUart Uart { get; }

    public SimulatedSyncLine SyncLine { get; }

    /// <summary>The SPI bus with a chip select, on which a core sends frames.</summary>
    public ISpiBus FrameSpi { get; }

    public SimulatedCore? Core { get; private set; }

    /// <summary>How many transfers the I2C and SPI buses have carried.</summary>
    public int BusTransfers { get; private set; }

    public bool IsHigh => Core is IInputPin ready && ready.IsHigh;

    /// <summary>The driver names that <see cref="Attach(string)"/> has a core for.</summary>
    public static string[] CoreNames() => new[] { "tm5x", "lgc6122", "astir2", "astir2-spi", "vdcmd-256", "vdcmd-640" };

    /// <summary>
    /// Plugs in the core for a driver's name, unless it is there already. Any other name leaves the connectors empty.
    /// </summary>
    public void Attach(string name)
    {
        if (name == _attachedName)
        {
            return;
        }

        Unplug();
        _attachedName = name;
        Core = name switch
        {
            "tm5x" => new SimulatedTm5x(_time, Uart),
            "lgc6122" => new SimulatedLgc6122(_time, Uart, SyncLine),
            "astir2" => new SimulatedAstir2Uart(_time, Uart, true, SyncLine),
            "astir2-spi" => new SimulatedAstir2Spi(_time, true, SyncLine),
            "vdcmd-256" => new SimulatedVdcmd(_time, 256, 192),
            "vdcmd-640" => new SimulatedVdcmd(_time, 640, 512),
            _ => null,
        };
    }

    /// <summary>Takes a core that the caller has built, on this rig's UART if it has one.</summary>
    public void Attach(SimulatedCore core)
    {
        _attachedName = null;
        Core = core;
    }

    public Status Write(int address, byte[] data, int count)
    {
        BusTransfers++;
        return Core is II2cBus bus ? bus.Write(address, data, count) : Status.Timeout;
    }

    public Status WriteRead(int address, byte[] data, int count, byte[] reply, int replyCount)
    {
        BusTransfers++;
        return Core is II2cBus bus ? bus.WriteRead(address, data, count, reply, replyCount) : Status.Timeout;
    }

    public bool Open() => Core is ISpiBus bus && bus.Open();

    public Status Transfer(byte[] send, byte[] receive, int count)
    {
        BusTransfers++;
        if (Core is ISpiBus bus)
        {
            return bus.Transfer(send, receive, count);
        }

        Array.Clear(receive, 0, count);
        return Status.Ok;
    }

    private void Unplug()
    {
        Core?.PowerOff();
        Uart.Device = null;
    }
}
