using System;
using ThermalBridge.Simulation;

namespace ThermalBridge.Benchmarks;

/// <summary>Records what a simulated core answers to one command and plays it back, so that the simulator's time is not measured.</summary>
internal sealed class TapedRig : ISerialPort, II2cBus, ISpiBus, IInputPin
{
    // After each request the answer is complete, so that the driver never waits.
    private const int UartAnswerMs = 15;
    private const int BusAnswerMs = 2;

    private readonly SimulatedRig _rig;
    private readonly VirtualClock _clock;
    private readonly int[] _numbers = new int[4096];
    private readonly byte[][] _bytes = new byte[4096][];
    private int _step;

    public TapedRig(SimulatedRig rig, VirtualClock clock)
    {
        _rig = rig;
        _clock = clock;
    }

    public bool IsPlaying { get; set; }

    public int Steps => _step;

    public string Name => _rig.Name;

    public int BaudRate
    {
        get => _rig.Uart.BaudRate;
        set => _rig.Uart.BaudRate = value;
    }

    public int ReceiveCapacity => _rig.Uart.ReceiveCapacity;

    public int Available => IsPlaying ? _numbers[_step++] : Record(_rig.Uart.Available, null, 0);

    public bool IsHigh => (IsPlaying ? _numbers[_step++] : Record(_rig.IsHigh ? 1 : 0, null, 0)) != 0;

    public void Rewind() => _step = 0;

    public int Read(byte[] buffer, int offset, int count) => IsPlaying ? Play(buffer, offset) : Record(_rig.Uart.Read(buffer, offset, count), buffer, offset);

    public void Write(byte[] buffer, int offset, int count)
    {
        if (!IsPlaying)
        {
            _rig.Uart.Write(buffer, offset, count);
        }

        _clock.AdvanceMs(UartAnswerMs);
    }

    public Status Write(int address, byte[] data, int count) => Finish(IsPlaying ? Status.Ok : _rig.Write(address, data, count), null, 0);

    public Status WriteRead(int address, byte[] data, int count, byte[] reply, int replyCount) =>
        Finish(IsPlaying ? Status.Ok : _rig.WriteRead(address, data, count, reply, replyCount), reply, replyCount);

    public bool Open() => !IsPlaying && _rig.Open();

    public Status Transfer(byte[] send, byte[] receive, int count) => Finish(IsPlaying ? Status.Ok : _rig.Transfer(send, receive, count), receive, count);

    private Status Finish(Status status, byte[] reply, int count)
    {
        _ = IsPlaying ? Play(reply, 0) : Record(count, reply, 0);
        _clock.AdvanceMs(BusAnswerMs);
        return status;
    }

    private int Record(int number, byte[] buffer, int offset)
    {
        _bytes[_step] = buffer == null || number == 0 ? null : new byte[number];
        if (_bytes[_step] != null)
        {
            Array.Copy(buffer, offset, _bytes[_step], 0, number);
        }

        return _numbers[_step++] = number;
    }

    private int Play(byte[] buffer, int offset)
    {
        byte[] bytes = _bytes[_step];
        if (bytes != null)
        {
            Array.Copy(bytes, 0, buffer, offset, bytes.Length);
        }

        return _numbers[_step++];
    }
}
