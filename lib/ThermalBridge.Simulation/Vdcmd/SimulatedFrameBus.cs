using System;

namespace ThermalBridge.Simulation;

/// <summary>A rig's SPI bus for frames. It reads as zeros unless the core that is plugged in has a video port.</summary>
internal sealed class SimulatedFrameBus : ISpiBus
{
    private readonly SimulatedRig _rig;

    public SimulatedFrameBus(SimulatedRig rig) => _rig = rig;

    public string Name => _rig.Name;

    private ISpiBus? Port => (_rig.Core as SimulatedVdcmd)?.Frames;

    public bool Open() => Port is ISpiBus port && port.Open();

    public Status Transfer(byte[] send, byte[] receive, int count)
    {
        if (Port is ISpiBus port)
        {
            return port.Transfer(send, receive, count);
        }

        Array.Clear(receive, 0, count);
        return Status.Ok;
    }
}
