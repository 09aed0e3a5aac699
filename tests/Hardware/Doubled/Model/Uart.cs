using System;
using System.Collections.Generic;

namespace ThermalBridge.Doubles;

/// <summary>One UART of the chip, with upstream's driver for it.</summary>
internal sealed class Uart
{
    // An ESP32 hands its input over once it has this much, or once the line has been silent this long.
    private const int Esp32BatchBytes = 120;
    private const int Esp32SilentBytes = 10;

    private readonly Timeline _time;
    private readonly bool _isEsp32;
    private readonly List<byte> _receiveFifo = new();
    private long _arrivedMicroseconds;
    private long? _readMicroseconds;

    public Uart(Timeline time, bool isEsp32)
    {
        _time = time;
        _isEsp32 = isEsp32;
        time.Stepped += HandOverAfterSilence;
    }

    public ReceiveRing Ring { get; private set; } = new(0);

    public List<byte> Sent { get; } = new();

    /// <summary>Told each write as it is made.</summary>
    public Action<byte[]>? OnSend { get; set; }

    public bool NameIsTaken { get; set; }

    public bool IsOpen { get; private set; }

    public int Openings { get; private set; }

    public int BaudRate { get; set; }

    public bool Inverted { get; set; }

    public int EventThreshold { get; set; }

    /// <summary>Each of these allocates on a device.</summary>
    public int EventsPosted { get; private set; }

    /// <summary>Bytes that found the ring full or the port closed, or were in it when it closed.</summary>
    public int LostBytes { get; private set; }

    /// <summary>Reads that new input followed within a step of time. On a chip, a small share of these spoils the ring.</summary>
    public int RiskyReads { get; private set; }

    /// <summary>Makes the next risky read one of that share.</summary>
    public bool LosesNextRace { get; set; }

    public int BlockedWrites { get; set; }

    public long SendingUntilMicroseconds { get; private set; }

    /// <summary>Thrown once, by the next look at the input.</summary>
    public Exception? NextFault { get; set; }

    public long WireMicroseconds(int byteCount) => byteCount * 10_000_000L / BaudRate;

    /// <summary>Bytes reach the ring all at once. What does not fit is dropped without notice.</summary>
    public void Receive(params byte[] bytes)
    {
        foreach (byte value in bytes)
        {
            LostBytes += Ring.TryPut(value) ? 0 : 1;
        }

        if (IsOpen && Ring.Count >= EventThreshold)
        {
            EventsPosted++;
        }
    }

    /// <summary>A byte has just come off the wire.</summary>
    public void Arrive(byte value)
    {
        _arrivedMicroseconds = _time.Microseconds;
        _receiveFifo.Add(value);
        if (!_isEsp32 || !IsOpen || _receiveFifo.Count == Esp32BatchBytes)
        {
            HandOver();
        }
    }

    public void Open(int capacity)
    {
        IsOpen = true;
        Openings++;
        Ring = new ReceiveRing(capacity);
    }

    public void Close()
    {
        IsOpen = false;
        LostBytes += Ring.Count + _receiveFifo.Count;
        _receiveFifo.Clear();
        _readMicroseconds = null;
        Ring = new ReceiveRing(0);
    }

    public void Read(Span<byte> target)
    {
        Ring.Take(target);
        _readMicroseconds = _time.Microseconds;
    }

    public void Send(byte[] bytes)
    {
        Sent.AddRange(bytes);
        SendingUntilMicroseconds = Math.Max(SendingUntilMicroseconds, _time.Microseconds) + WireMicroseconds(bytes.Length);
        OnSend?.Invoke(bytes);
    }

    private void HandOverAfterSilence()
    {
        if (_receiveFifo.Count > 0 && _time.Microseconds - _arrivedMicroseconds >= WireMicroseconds(Esp32SilentBytes))
        {
            HandOver();
        }
    }

    private void HandOver()
    {
        if (_time.Microseconds - _readMicroseconds <= Timeline.StepMicroseconds)
        {
            RiskyReads++;
            if (LosesNextRace)
            {
                LosesNextRace = false;
                Ring.Spoil(Ring.Count == 0 ? RingFault.Skewed : RingFault.CountLow);
            }
        }

        _readMicroseconds = null;
        Receive(_receiveFifo.ToArray());
        _receiveFifo.Clear();
    }
}
