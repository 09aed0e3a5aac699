using System;
using System.Collections.Generic;
using System.Device.Gpio;

namespace ThermalBridge.Doubles;

/// <summary>One pin of the chip.</summary>
internal sealed class Pad
{
    private readonly Queue<PinEventTypes> _events = new();

    public bool Reserved { get; set; }

    public PinMode Mode { get; set; }

    /// <summary>An ESP32's input does so from each change of mode, even with no listener.</summary>
    public bool Interrupts { get; set; }

    public int ModeChanges { get; set; }

    /// <summary>Whether a timer, running or not, drives the pin instead of the GPIO block.</summary>
    public bool OnTimer { get; set; }

    public int WaveHz { get; set; }

    public double WaveDuty { get; set; }

    public int WaveStarts { get; set; }

    public bool IsDriven => OnTimer || Mode == PinMode.Output;

    /// <summary>A floating line keeps its charge, and starts low.</summary>
    public bool High { get; set; }

    public bool HeldFromOutside { get; private set; }

    /// <summary>The level that the interrupt handler last saw. It reports only a change from this.</summary>
    public bool NotedHigh { get; set; }

    /// <summary>Each of these allocates on a device.</summary>
    public int Reads { get; set; }

    public List<bool> LevelsWritten { get; } = new();

    /// <summary>Told each level that the firmware writes.</summary>
    public Action<bool>? OnWrite { get; set; }

    /// <summary>A device's output on this pin, for a level that is read rather than followed by interrupt.</summary>
    public IInputPin? Source { get; set; }

    public Action<PinEventTypes>? Subscriber { get; set; }

    /// <summary>Drives the line from outside. The event waits until <see cref="DeliverEvents"/>.</summary>
    public void Drive(bool high)
    {
        HeldFromOutside = true;
        High = high;
        if (Subscriber != null && high != NotedHigh)
        {
            NotedHigh = high;
            _events.Enqueue(high ? PinEventTypes.Rising : PinEventTypes.Falling);
        }
    }

    /// <summary>What upstream does when its queue is full.</summary>
    public void DropOldestEvent() => _events.Dequeue();

    public void DeliverEvents()
    {
        while (_events.TryDequeue(out PinEventTypes edge))
        {
            Subscriber!(edge);
        }
    }
}
