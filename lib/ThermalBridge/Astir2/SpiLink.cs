using System;

namespace ThermalBridge.Astir2;

/// <summary>
/// The four packet commands. Success is status 0, which an empty bus gives too, so every
/// register read ends with the sensor's id, and everything else is followed by such a read.
/// </summary>
internal sealed class SpiLink : RegisterLink
{
    public const int BodyBytes = 1024;
    public const int NewWindow = 1;
    public const int SameWindow = 2;

    private const int ReadMemoryCommand = 1;
    private const int WriteRegistersCommand = 2;
    private const int WriteMemoryCommand = 3;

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

    public readonly SpiPort Port;

    private readonly string[] _errors = { "wrong packet title", "wrong packet checksum", "command not recognized" };
    private readonly string _implausible = "no core in the response: check the data wires";
    private readonly byte[] _group = new byte[4];

    public SpiLink(ISpiBus bus, IInputPin ready, IClock clock, bool readyIsActiveHigh)
        : base(bus.Name, null, clock, SpiPort.HeaderBytes + BodyBytes) =>
        Port = new SpiPort(bus, ready, clock, Buffer) { ReadyIsActiveHigh = readyIsActiveHigh };

    /// <summary>Of the settings with a UART word, only the sync mode is write-only here.</summary>
    public override bool CanRead(int address) => address != Register.Sync;

    public override Status Read(int address, int width, out int value)
    {
        for (int index = 0; index < width; index++)
        {
            _group[index] = (byte)(address + index);
        }

        Status status = ReadRegisters(_group, _group, width);
        value = 0;
        while (status == Status.Ok && width > 0)
        {
            value = (value << 8) | _group[--width];
        }

        return status;
    }

    public Status ReadRegisters(byte[] addresses, byte[] values, int count)
    {
        Status status = GetInStep();
        if (status != Status.Ok)
        {
            return status;
        }

        do
        {
            status = ReadOnce(addresses, count, ReplyMs);
        }
        while (Retries(status));
        for (int index = 0; status == Status.Ok && index < count; index++)
        {
            values[index] = Buffer[SpiPort.StatusBytes + (index * 2)];
        }

        return Finish(status);
    }

    public override Status Write(RegisterWrite write, bool once, int timeoutMs)
    {
        Status status = GetInStep();
        Port.Begin(WriteRegistersCommand, 0);
        Array.Copy(write.Pairs, 0, Port.Request, SpiPort.HeaderBytes, write.PairBytes);
        return status == Status.Ok ? Send(write.PairBytes / 2, write.PairBytes, once, timeoutMs) : status;
    }

    /// <summary>Leaves the bytes in the buffer, after the status.</summary>
    public Status ReadMemory(int memory, int address, int count)
    {
        Status status = Prove();
        if (status != Status.Ok)
        {
            return status;
        }

        do
        {
            BeginMemory(ReadMemoryCommand, SpiPort.NoRequestBody, memory, address);
            Seal(count, 0);
            status = Exchange(0, count, ReplyMs);
        }
        while (Retries(status));
        return Finish(status);
    }

    /// <summary>Starts a packet. The caller fills its body, in the port's request, and calls <see cref="EndMemoryWrite"/>.</summary>
    public Status BeginMemoryWrite(int memory, int address)
    {
        Status status = GetInStep();
        BeginMemory(WriteMemoryCommand, 0, memory, address);
        return status;
    }

    public void SetWindow(int mode, int x, int y, int width, int frameWidth)
    {
        Port.Put(WindowXOffset, 2, x);
        Port.Put(WindowYOffset, 2, y);
        Port.Put(WindowWidthOffset, 2, width);
        Port.Put(FrameWidthOffset, 2, frameWidth);
        Port.Put(WindowModeOffset, 1, mode);
    }

    public Status EndMemoryWrite(int count, bool once) => Send(count, count, once, once ? MemoryWriteMs : ReplyMs);

    /// <summary>Pads the bytes with zeros to the packet size that their header names, and gives the start of the response.</summary>
    public override Status Raw(byte[] data, int count, out int length)
    {
        length = SpiPort.HeaderBytes;
        Array.Clear(Port.Request, 0, Port.Request.Length);
        Array.Copy(data, Port.Request, count);
        IsInStep = false;
        Status status = Transfer(count, SpiPort.HeaderBytes, SpiPort.HeaderBytes, ReplyMs);
        if (status == Status.Ok)
        {
            Port.KeepSilence();
        }

        return Finish(status);
    }

    protected override Status Greet(int timeoutMs) => ReadOnce(_group, 0, timeoutMs);

    private Status ReadOnce(byte[] addresses, int count, int timeoutMs)
    {
        Port.Begin(SpiPort.ReadRegistersCommand, 0);
        for (int index = 0; index <= count; index++)
        {
            Port.Request[SpiPort.HeaderBytes + (index * 2)] = index < count ? addresses[index] : (byte)Register.SensorId;
        }

        int bodyBytes = (count + 1) * 2;
        Seal(count + 1, bodyBytes);
        Status status = Exchange(bodyBytes, bodyBytes, timeoutMs);
        if (status != Status.Ok)
        {
            return status;
        }

        int sensorId = Buffer[SpiPort.StatusBytes + (count * 2)];
        if (sensorId != Register.LargeSensor && sensorId != Register.SmallSensor)
        {
            return Reject(Status.Corrupt, _implausible);
        }

        SensorId = sensorId;
        return status;
    }

    private void BeginMemory(int command, int sizes, int memory, int address)
    {
        Port.Begin(command, sizes);
        Port.Put(MemoryOffset, 2, memory);
        Port.Put(AddressOffset, 4, address);
    }

    // The rest of the body is zeros, which add nothing to the sum.
    private void Seal(int size, int bodyBytes)
    {
        byte[] request = Port.Request;
        int sum = 0;
        for (int offset = SpiPort.HeaderBytes + bodyBytes - 2; offset >= SpiPort.HeaderBytes; offset -= 2)
        {
            sum += request[offset] | (request[offset + 1] << 8);
        }

        Port.Put(ChecksumOffset, 4, sum);
        Port.Put(SizeOffset, 2, size);
    }

    private Status Send(int size, int bodyBytes, bool once, int timeoutMs)
    {
        Seal(size, bodyBytes);
        Status status;
        do
        {
            status = Exchange(bodyBytes, 0, timeoutMs);
        }
        while (!once && Retries(status));
        return Finish(status);
    }

    private Status Exchange(int bodyBytes, int replyBytes, int timeoutMs)
    {
        int responseBytes = SpiPort.StatusBytes + (replyBytes > 0 ? BodyBytes : 0);
        Status status = Transfer(SpiPort.HeaderBytes + bodyBytes, responseBytes, SpiPort.StatusBytes + replyBytes, timeoutMs);
        int code = Buffer[0];
        return status != Status.Ok || code == 0 ? status
            : code <= _errors.Length ? Reject(Status.Device, _errors[code - 1], code)
            : Reject(Status.Corrupt, _implausible);
    }

    // The trace leaves out each body's padding, and never runs between a request and its response.
    private Status Transfer(int tracedRequestBytes, int responseBytes, int tracedResponseBytes, int timeoutMs)
    {
        Diagnostics.Sent(Port.Request, 0, tracedRequestBytes);
        Status status = Port.Exchange(responseBytes, timeoutMs);
        if (status != Status.Ok)
        {
            return Fault(status, Port.Problem);
        }

        Diagnostics.Received(Buffer, 0, tracedResponseBytes);
        return status;
    }

    private Status Reject(Status status, string problem, int vendorCode = Diagnostics.NoVendorCode)
    {
        Port.KeepSilence();
        return Fault(status, problem, vendorCode);
    }
}
