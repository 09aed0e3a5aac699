namespace ThermalBridge.Simulation;

/// <summary>
/// A UART with wire timing, a receive buffer that overflows, and faults to inject. It does not allocate once built.
/// </summary>
internal sealed class SimulatedUart : ISerialPort
{
    private const int TransmitFifoBytes = 128;
    private const int MaxFaults = 32;

    private readonly ISimulationTime _time;
    private readonly Wire _wire = new();
    private readonly ByteRing _received;
    private readonly long[] _faultPositions = new long[MaxFaults];
    private readonly int[] _faultKinds = new int[MaxFaults];
    private readonly int[] _faultAmounts = new int[MaxFaults];
    private readonly byte[] _oneByte = new byte[1];
    private int _faultCount;
    private int _baudRate;

    public SimulatedUart(ISimulationTime time, string name = "SIM", int baudRate = 115200, int receiveCapacity = 4608)
    {
        _time = time;
        Name = name;
        _baudRate = baudRate;
        _received = new ByteRing(receiveCapacity);
    }

    public string Name { get; }

    /// <summary>What the device sends faster than this is garbled, as by a port or wires that cannot keep up.</summary>
    public int FastestReceiveBaudRate { get; set; } = int.MaxValue;

    public IUartDevice? Device { get; set; }

    /// <summary>False loses all that goes to the device, as an open wire does.</summary>
    public bool ReachesDevice { get; set; } = true;

    /// <summary>False loses all that the device sends.</summary>
    public bool HearsDevice { get; set; } = true;

    /// <summary>True gives back all that is written, as a two-wire RS-485 adapter does.</summary>
    public bool EchoesWrites { get; set; }

    /// <summary>How many of the device's next transmissions are lost whole.</summary>
    public int RepliesToDrop { get; set; }

    /// <summary>The first 8 KB written to the port since this log was last emptied.</summary>
    public ByteRing Written { get; } = new(8192);

    /// <summary>How many bytes the device has sent.</summary>
    public long DeviceByteCount { get; private set; }

    /// <summary>When the last byte written will have reached the device.</summary>
    public long WrittenUntilUs { get; private set; }

    /// <summary>When the last byte that the device has sent will have arrived.</summary>
    public long SentUntilUs => _wire.FreeAtUs;

    public int ReceiveCapacity => _received.Capacity;

    public int BaudRate
    {
        get => _baudRate;
        set
        {
            _time.BlockUntil(WrittenUntilUs);
            Pump();
            _baudRate = value;
        }
    }

    public int Available
    {
        get
        {
            Pump();
            return _received.Count;
        }
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        Pump();
        return _received.Take(buffer, offset, count);
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        Pump();
        Written.Put(buffer, offset, count);
        long startUs = WrittenUntilUs > _time.NowUs ? WrittenUntilUs : _time.NowUs;
        _wire.Queue(buffer, offset, EchoesWrites ? count : 0, startUs, _baudRate);
        IUartDevice? device = ReachesDevice ? Device : null;
        for (int index = 0; device != null && index < count; index++)
        {
            byte value = buffer[offset + index];
            long atUs = startUs + Wire.DurationUs(index + 1, _baudRate);
            device.Receive(device.BaudRate == _baudRate ? value : Wire.Garble(value), atUs);
        }

        WrittenUntilUs = startUs + Wire.DurationUs(count, _baudRate);
        _time.BlockUntil(WrittenUntilUs - Wire.DurationUs(TransmitFifoBytes, _baudRate));
    }

    /// <summary>Sends from the device's end at its rate, from the given time or as soon after as the wire is free.</summary>
    public void Send(byte[] buffer, int offset, int count, long atUs)
    {
        long position = DeviceByteCount;
        DeviceByteCount += count;
        bool isLost = !HearsDevice || RepliesToDrop > 0;
        if (RepliesToDrop > 0)
        {
            RepliesToDrop--;
        }

        int baudRate = Device == null ? _baudRate : Device.BaudRate;
        int done = 0;
        while (_faultCount > 0 && _faultPositions[_faultCount - 1] < DeviceByteCount)
        {
            int at = (int)(_faultPositions[--_faultCount] - position);
            if (isLost || at < done)
            {
                continue;
            }

            _wire.Queue(buffer, offset + done, at - done, atUs, baudRate);
            var fault = (LineFault)_faultKinds[_faultCount];
            int amount = _faultAmounts[_faultCount];
            done = fault == LineFault.Drop || fault == LineFault.Flip ? at + 1 : at;
            if (fault == LineFault.Delay)
            {
                atUs = (atUs > _wire.FreeAtUs ? atUs : _wire.FreeAtUs) + (amount * 1000L);
            }
            else if (fault != LineFault.Drop)
            {
                _oneByte[0] = (byte)(buffer[offset + at] ^ (fault == LineFault.Flip ? amount : 0));
                _wire.Queue(_oneByte, 0, 1, atUs, baudRate);
            }
        }

        if (!isLost)
        {
            _wire.Queue(buffer, offset + done, count - done, atUs, baudRate);
        }
    }

    /// <summary>Damages the byte that the device sends after <paramref name="bytesFromNow"/> others.</summary>
    public void Inject(LineFault fault, int bytesFromNow, int amount = 1)
    {
        // Kept with the earliest last, so that sending pops them in order.
        long position = DeviceByteCount + bytesFromNow;
        int slot = _faultCount++;
        for (; slot > 0 && _faultPositions[slot - 1] < position; slot--)
        {
            _faultPositions[slot] = _faultPositions[slot - 1];
            _faultKinds[slot] = _faultKinds[slot - 1];
            _faultAmounts[slot] = _faultAmounts[slot - 1];
        }

        _faultPositions[slot] = position;
        _faultKinds[slot] = (int)fault;
        _faultAmounts[slot] = amount;
    }

    public void ClearFaults()
    {
        _faultCount = 0;
        RepliesToDrop = 0;
        ReachesDevice = true;
        HearsDevice = true;
    }

    /// <summary>Loses what the device has not finished sending, as when its power is cut.</summary>
    public void CutTransmission()
    {
        _wire.Deliver(_time.NowUs, _baudRate, _received);
        _wire.Clear();
    }

    private void Pump()
    {
        long nowUs = _time.NowUs;
        Device?.Advance(nowUs);
        _wire.Deliver(nowUs, _baudRate <= FastestReceiveBaudRate ? _baudRate : 0, _received);
    }
}
