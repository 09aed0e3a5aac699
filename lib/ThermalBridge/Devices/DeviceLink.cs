namespace ThermalBridge;

/// <summary>
/// What every way to a device has. Each vendor's link adds its protocol; a bare one serves the probes on a UART.
/// </summary>
internal class DeviceLink
{
    /// <summary>The longest that the answer to raw bytes is listened to.</summary>
    public const int RawLimitMs = 1200;

    private const int RawQuietMs = 100;

    /// <summary>The port or bus to name in messages.</summary>
    public readonly string Name;

    /// <summary>Null on a bus, where the methods of this class do not apply.</summary>
    public readonly ISerialPort Uart;

    public readonly IClock Clock;
    public readonly Diagnostics Diagnostics = new();

    /// <summary>What the device last sent, until the next request.</summary>
    public byte[] Buffer => _buffer;

    private byte[] _buffer;

    public DeviceLink(string name, ISerialPort? uart, IClock clock, int bufferBytes)
    {
        Name = name;
        Uart = uart!;
        Clock = clock;
        _buffer = new byte[bufferBytes];
    }

    /// <summary>Makes the buffer at least this long, and may lose what it holds.</summary>
    [AllocatesOnce]
    public void Reserve(int bufferBytes) => _buffer = bufferBytes > _buffer.Length ? new byte[bufferBytes] : _buffer;

    /// <summary>Counts, traces and sends a request.</summary>
    public void Transmit(byte[] bytes, int offset, int count)
    {
        Diagnostics.Sent(bytes, offset, count);
        Uart.Write(bytes, offset, count);
    }

    /// <summary>Drops what has already come, since it cannot answer a request that is yet to be sent.</summary>
    public void Discard()
    {
        for (int left = Uart.Available; left > 0; left -= Buffer.Length)
        {
            Diagnostics.Received(Buffer, 0, Uart.Read(Buffer, 0, Buffer.Length));
        }
    }

    /// <summary>
    /// Sends bytes as they are, and returns how many <see cref="Buffer"/> holds once the line has fallen quiet.
    /// </summary>
    /// <param name="data">The bytes, from its start.</param>
    /// <param name="count">How many to send.</param>
    /// <param name="firstMs">How long to wait for the answer to begin. An echo of the bytes is kept, but is not that.</param>
    public int Converse(byte[] data, int count, int firstMs)
    {
        Discard();
        Transmit(data, 0, count);
        int startMs = Clock.NowMs;
        int endMs = firstMs;
        int heard = 0;
        int echoed = 0;
        while (true)
        {
            int elapsedMs = Clock.NowMs - startMs;
            int read = Uart.Read(Buffer, heard, Buffer.Length - heard);
            heard += read;
            while (echoed < heard && echoed < count && Buffer[echoed] == data[echoed])
            {
                echoed++;
            }

            endMs = read > 0 && heard > echoed ? elapsedMs + RawQuietMs : endMs;
            if (elapsedMs > endMs || elapsedMs > RawLimitMs || heard == Buffer.Length)
            {
                Diagnostics.Received(Buffer, 0, heard);
                return heard;
            }

            Clock.Idle();
        }
    }
}
