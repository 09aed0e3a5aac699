using System;
using System.Collections.Generic;

namespace ThermalBridge.Doubles;

internal sealed class Uart
{
    public Queue<byte> Waiting { get; } = new();

    public List<byte> Sent { get; } = new();

    public bool NameIsTaken { get; set; }

    /// <summary>Zero while the port is closed.</summary>
    public int Capacity { get; set; }

    public int BaudRate { get; set; }

    public bool Inverted { get; set; }

    public int EventThreshold { get; set; }

    /// <summary>Each of these allocates on a device.</summary>
    public int EventsPosted { get; private set; }

    public long SendingUntilMicroseconds { get; set; }

    /// <summary>Thrown once, by the next look at the input.</summary>
    public Exception? NextFault { get; set; }

    /// <summary>Bytes arrive from outside. What does not fit is dropped without notice.</summary>
    public void Receive(params byte[] bytes)
    {
        foreach (byte value in bytes)
        {
            if (Waiting.Count < Capacity)
            {
                Waiting.Enqueue(value);
            }
        }

        if (Capacity > 0 && Waiting.Count >= EventThreshold)
        {
            EventsPosted++;
        }
    }
}
