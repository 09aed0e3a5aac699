using System;

namespace ThermalBridge.Astir2;

/// <summary>
/// The four packet commands. Success is status 0, which an empty bus gives too, so every
/// register read ends with the sensor's id, and everything else is followed by such a read.
/// </summary>
internal sealed class SpiLink : RegisterLink
{
    public const int ReplyTimeoutMs = 200;
    public const int BodyBytes = 1024;
    public const int NewWindow = 1;
    public const int SameWindow = 2;

    private const int ReadMemoryCommand = 1;
    private const int WriteRegistersCommand = 2;
    private const int WriteMemoryCommand = 3;
    private const int TitleStatus = 1;
    private const int ChecksumStatus = 2;

    private const int ChecksumOffset = 0x04;
    private const int SizeOffset = 0x0A;
    private const int MemoryOffset = 0x0C;
    private const int AddressOffset = 0x0E;
    private const int WindowXOffset = 0x14;
    private const int WindowYOffset = 0x16;
    private const int WindowWidthOffset = 0x18;
    private const int FrameWidthOffset = 0x1A;
    private const int WindowModeOffset = 0x1C;
    private const int MemoryWriteMs = 400;

    private readonly string _wrongTitle = "wrong packet title";
    private readonly string _wrongChecksum = "wrong packet checksum";
    private readonly string _unknownCommand = "command not recognized";
    private readonly string _implausible = "no core in the response; check the data wires";
    private readonly string _stuck = "ready stays active; check the core's power, the ready wire, and spi-ready";
    private readonly string _silent = "no ready signal; check the core's power, its wires, and spi-ready";
    private readonly string _late = "the response was not read within 10 ms";
    private SpiDialect _dialect;
    private bool _isDialectProven;
    private int _refusedGreetings;

    public SpiLink(ISpiBus bus, IInputPin ready, IClock clock, bool readyIsActiveHigh)
        : base(bus.Name, null, clock, SpiPort.HeaderBytes + BodyBytes) =>
        Port = new SpiPort(bus, ready, clock, Buffer) { ReadyIsActiveHigh = readyIsActiveHigh };

    public SpiPort Port { get; }

    public override int ReplyMs => ReplyTimeoutMs;

    /// <summary>Of the settings with a UART word, only the sync mode is write-only here.</summary>
    public override bool CanRead(int address) => address != Register.Sync;

    public override Status Ping() => Finish(TryGreet());

    public override Status Read(int address, int width, out int value)
    {
        Status status = ReadRegisters(null, address, width);
        value = 0;
        while (status == Status.Ok && width > 0)
        {
            value = (value << 8) | ValueRead(--width);
        }

        return status;
    }

    public Status ReadRegisters(byte[] addresses, byte[] values, int count)
    {
        Status status = ReadRegisters(addresses, 0, count);
        for (int index = 0; status == Status.Ok && index < count; index++)
        {
            values[index] = ValueRead(index);
        }

        return status;
    }

    /// <summary>Leaves the bytes in the buffer, after the status.</summary>
    public Status ReadMemory(int memory, int address, int count)
    {
        Status status = TryProve();
        if (status == Status.Ok)
        {
            int attempt = 0;
            do
            {
                BeginMemory(ReadMemoryCommand, SpiPort.NoRequestBody, memory, address);
                Seal(count, 0);
                status = TryExchange(0, count, ReplyTimeoutMs, true);
            }
            while (Retries(status, ++attempt));
        }

        return Finish(status);
    }

    /// <summary>
    /// Starts a packet. The caller fills its body, in the port's request, and calls <see cref="EndMemoryWrite"/>.
    /// </summary>
    public Status BeginMemoryWrite(int memory, int address)
    {
        Status status = TryGetInStep();
        BeginMemory(WriteMemoryCommand, 0, memory, address);
        return Finish(status);
    }

    public void SetWindow(int mode, int x, int y, int width, int frameWidth)
    {
        Port.Put(WindowXOffset, 2, x, _dialect);
        Port.Put(WindowYOffset, 2, y, _dialect);
        Port.Put(WindowWidthOffset, 2, width, _dialect);
        Port.Put(FrameWidthOffset, 2, frameWidth, _dialect);
        Port.Put(WindowModeOffset, 1, mode, _dialect);
    }

    public Status EndMemoryWrite(int count, bool once) =>
        Finish(TrySend(count, count, once, once ? MemoryWriteMs : ReplyTimeoutMs));

    /// <summary>
    /// Pads the bytes with zeros to the packet size that their header names, and gives the start of the response.
    /// </summary>
    public override Status Raw(byte[] data, int count, out int length)
    {
        length = SpiPort.HeaderBytes;
        Array.Clear(Port.Request, 0, Port.Request.Length);
        Array.Copy(data, Port.Request, count);
        IsInStep = false;
        Status status = TryTransfer(count, SpiPort.HeaderBytes, SpiPort.HeaderBytes, ReplyTimeoutMs, true);
        if (status == Status.Ok)
        {
            Port.KeepSilence();
        }

        return Finish(status);
    }

    protected override Status TryWrite(RegisterWrite write, bool once, int timeoutMs)
    {
        Status status = TryGetInStep();
        Port.Begin(WriteRegistersCommand, 0, _dialect);
        Array.Copy(write.Pairs, 0, Port.Request, SpiPort.HeaderBytes, write.PairBytes);
        if (status == Status.Ok)
        {
            return TrySend(write.PairBytes / 2, write.PairBytes, once, timeoutMs);
        }

        // The core may hear us though we do not hear it.
        Seal(write.PairBytes / 2, write.PairBytes);
        Diagnostics.Sent(Port.Request, 0, SpiPort.HeaderBytes + write.PairBytes);
        Port.Exchange(SpiPort.StatusBytes, Astir2Core.FrameMs, false);
        return status;
    }

    /// <summary>Until the core has taken a packet, each refusal leads to the next dialect.</summary>
    protected override Status TryGreet()
    {
        Status status;
        do
        {
            status = TryReadOnce(null, Register.Palette, _isDialectProven ? 0 : 2);

            // Noise can pass for a good response, so a run of refusals takes the proof back.
            _refusedGreetings = status == Status.Device ? _refusedGreetings + 1 : 0;
            _isDialectProven = status == Status.Ok || (_isDialectProven && _refusedGreetings < MaxAttempts - 1);
            if (!_isDialectProven && status == Status.Device)
            {
                _dialect = (_dialect + 1) & SpiDialect.All;
            }
        }
        while (!_isDialectProven && status == Status.Device && _dialect != SpiDialect.LittleEndian);
        IsInStep = status == Status.Ok;
        return status;
    }

    private byte ValueRead(int index) => Buffer[SpiPort.StatusBytes + (index * 2)];

    /// <summary>Reads the listed registers, or else a run of them.</summary>
    private Status ReadRegisters(byte[]? addresses, int firstAddress, int count)
    {
        Status status = TryGetInStep();
        if (status == Status.Ok)
        {
            int attempt = 0;
            do
            {
                status = TryReadOnce(addresses, firstAddress, count);
            }
            while (Retries(status, ++attempt));
        }

        return Finish(status);
    }

    private Status TryReadOnce(byte[]? addresses, int firstAddress, int count)
    {
        Port.Begin(SpiPort.ReadRegistersCommand, 0, _dialect);
        byte[] request = Port.Request;
        int end = SpiPort.HeaderBytes;
        for (int index = 0; index < count; index++)
        {
            request[end++] = addresses == null ? (byte)(firstAddress + index) : addresses[index];

            // The core ignores this byte. FF makes the sum carry, so that no two dialects agree on it.
            request[end++] = _isDialectProven ? byte.MinValue : byte.MaxValue;
        }

        request[end] = Register.SensorId;
        int bodyBytes = (count + 1) * 2;
        Seal(count + 1, bodyBytes);
        Status status = TryExchange(bodyBytes, bodyBytes, ReplyTimeoutMs, false);
        if (status != Status.Ok)
        {
            return status;
        }

        int sensorId = ValueRead(count);
        if (sensorId is not (Register.LargeSensor or Register.SmallSensor))
        {
            return Reject(Status.Corrupt, _implausible);
        }

        SensorId = sensorId;
        return status;
    }

    private void BeginMemory(int command, int sizes, int memory, int address)
    {
        Port.Begin(command, sizes, _dialect);
        Port.Put(MemoryOffset, 2, memory, _dialect);
        Port.Put(AddressOffset, 4, address, _dialect);
    }

    // The rest of the body is zeros, which add nothing to the sum.
    private void Seal(int size, int bodyBytes)
    {
        byte[] request = Port.Request;
        int even = 0;
        int odd = 0;
        for (int offset = SpiPort.HeaderBytes + bodyBytes - 2; offset >= SpiPort.HeaderBytes; offset -= 2)
        {
            even += request[offset];
            odd += request[offset + 1];
        }

        int sum = (_dialect & SpiDialect.BigEndianWords) != 0 ? (even << 8) + odd : (odd << 8) + even;
        Port.Put(ChecksumOffset, 4, (_dialect & SpiDialect.ShortSum) != 0 ? sum & 0xFFFF : sum, _dialect);
        Port.Put(SizeOffset, 2, size, _dialect);
    }

    private Status TrySend(int size, int bodyBytes, bool once, int timeoutMs)
    {
        Seal(size, bodyBytes);
        Status status;
        int attempt = 0;
        do
        {
            WrittenMs = Clock.NowMs;
            status = TryExchange(bodyBytes, 0, timeoutMs, true);
        }
        while (!once && Retries(status, ++attempt));
        return status;
    }

    private Status TryExchange(int bodyBytes, int replyBytes, int timeoutMs, bool isTimed)
    {
        int requestBytes = SpiPort.HeaderBytes + bodyBytes;
        int responseBytes = SpiPort.StatusBytes + (replyBytes > 0 ? BodyBytes : 0);
        Status status = TryTransfer(requestBytes, responseBytes, SpiPort.StatusBytes + replyBytes, timeoutMs, isTimed);
        int code = Buffer[0];
        return code switch
        {
            _ when status != Status.Ok => status,
            0 => status,
            TitleStatus => Reject(Status.Device, _wrongTitle, code),
            ChecksumStatus => Reject(Status.Device, _wrongChecksum, code),
            SpiPort.LastErrorStatus => Reject(Status.Device, _unknownCommand, code),
            _ => Reject(Status.Corrupt, _implausible),
        };
    }

    // The trace leaves out each body's padding, and never runs between a request and its response.
    private Status TryTransfer(int tracedRequestBytes, int responseBytes, int tracedResponseBytes, int timeoutMs, bool isTimed)
    {
        Diagnostics.Sent(Port.Request, 0, tracedRequestBytes);
        switch (Port.Exchange(responseBytes, timeoutMs, isTimed))
        {
            case SpiOutcome.Done:
                Diagnostics.Received(Buffer, 0, tracedResponseBytes);
                return Status.Ok;
            case SpiOutcome.ReadyStuck:
                return Fault(Status.Timeout, _stuck);
            case SpiOutcome.NoReady:
                return Fault(Status.Timeout, _silent);
            case SpiOutcome.ReadTooLate:
                return Fault(Status.Corrupt, _late);
            default:
                return Fault(Status.Timeout);
        }
    }

    private Status Reject(Status status, string problem, int vendorCode = Diagnostics.NoVendorCode)
    {
        Port.KeepSilence();
        return Fault(status, problem, vendorCode);
    }
}
