using ThermalBridge.Simulation;

namespace ThermalBridge.Tests;

/// <summary>A simulated UART on a virtual clock that wraps a second after the start.</summary>
internal class UartBench
{
    private uint _seed = 1;

    public UartBench() => Uart = new SimulatedUart(Clock);

    public VirtualClock Clock { get; } = new(int.MaxValue - 1000);

    public SimulatedUart Uart { get; }

    public int ElapsedMs => (int)(Clock.NowUs / 1000);

    public ScriptedUartDevice Script() => new(Uart);

    /// <summary>What has been written since the last look.</summary>
    public string Written() => Hex.Drain(Uart.Written);

    public void Write(string hex)
    {
        byte[] bytes = Hex.Parse(hex);
        Uart.Write(bytes, 0, bytes.Length);
    }

    /// <summary>Sends bytes past the driver, and gives what has come back after a while.</summary>
    public string Ask(string hex, int waitMs = 10)
    {
        Write(hex);
        Clock.AdvanceMs(waitMs);
        var reply = new byte[128];
        return Hex.Of(reply, 0, Uart.Read(reply, 0, reply.Length));
    }

    /// <summary>The next of a fixed series of numbers below a limit.</summary>
    public int Draw(int limit)
    {
        _seed = (_seed * 1664525) + 1013904223;
        return (int)(long)((_seed >> 8) % (uint)limit);
    }

    /// <summary>Arms one drawn fault, or none, on the line or in the core.</summary>
    public void DrawFault(SimulatedFramedCore core)
    {
        Uart.ClearFaults();
        int fault = Draw(12);
        core.RequestsBeforeFault = Draw(3);
        core.NextReplyDelayMs = fault < 3 ? Draw(3000) : 0;
        core.RequestsToMiss = fault is 2 or 3 ? 1 + Draw(3) : 0;
        core.RepliesToLose = fault == 4 ? 1 + Draw(3) : 0;
        core.WritesToRefuse = fault == 5 ? 1 : 0;
        if (fault is >= 6 and < 10)
        {
            Uart.Inject((LineFault)(fault - 6), Draw(18), 1 + Draw(255));
        }
    }
}
