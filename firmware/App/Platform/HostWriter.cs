namespace ThermalBridge.App.Platform;

/// <summary>Sends bytes to the host. A write blocks for its wire time, so inputs are sampled between its slices.</summary>
internal sealed class HostWriter
{
    private const int SliceMs = 20;
    private const int BitsPerByte = 10;

    private readonly ISerialPort _port;
    private readonly LoopClock _clock;
    private int _unsampledBytes;

    public HostWriter(ISerialPort port, LoopClock clock)
    {
        _port = port;
        _clock = clock;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        int sliceBytes = _port.BaudRate * SliceMs / (1000 * BitsPerByte);
        while (count > 0)
        {
            int part = count < sliceBytes ? count : sliceBytes;
            _port.Write(buffer, offset, part);
            offset += part;
            count -= part;
            _unsampledBytes += part;
            if (_unsampledBytes >= sliceBytes / 2)
            {
                _unsampledBytes = 0;
                _clock.Sample();
            }
        }
    }
}
