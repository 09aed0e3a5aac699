namespace ThermalBridge.App;

/// <summary>All that goes to the host. Lines and data blocks are never split by one another.</summary>
internal sealed class HostOutput : ITextSink
{
    // A write blocks for its wire time. Inputs are sampled after about this much of it, so that no press goes unseen.
    private const int SliceMs = 20;
    private const int BitsPerByte = 10;

    private static readonly string DataHeader = "data ";

    private readonly ISerialPort _port;
    private readonly LoopClock _clock;
    private readonly TextBuffer _line;
    private int _unsampledBytes;
    private bool _isLineOpen;
    private bool _isEchoOpen;

    /// <summary>Drops all text, while the host's line carries another protocol.</summary>
    public bool IsMuted;

    public HostOutput(ISerialPort port, LoopClock clock)
    {
        _port = port;
        _clock = clock;
        _line = new TextBuffer(128, this);
    }

    public TextBuffer BeginLine()
    {
        EndLine();
        if (_isEchoOpen)
        {
            _isEchoOpen = false;
            _line.Add('\r').Add('\n');
        }

        _isLineOpen = true;
        return _line;
    }

    public TextBuffer BeginDetail() => BeginLine().Add(' ').Add(' ');

    public TextBuffer BeginEvent() => BeginLine().Add('!').Add(' ');

    /// <summary>Sends the open line, if there is one.</summary>
    public void EndLine()
    {
        if (_isLineOpen)
        {
            _isLineOpen = false;
            Flush(_line.Add('\r').Add('\n'));
        }
    }

    public void Echo(char character)
    {
        _isEchoOpen = character != '\n';
        Flush(_line.Add(character));
    }

    public void WriteDataBlock(byte[] buffer, int offset, int count)
    {
        BeginLine().Add(DataHeader).AddNumber(count);
        EndLine();
        if (!IsMuted)
        {
            WriteBytes(buffer, offset, count);
        }
    }

    public void WriteText(byte[] buffer, int count)
    {
        if (!IsMuted)
        {
            WriteBytes(buffer, 0, count);
        }
    }

    /// <summary>Sends bytes as they are, even while text is muted.</summary>
    public void WriteBytes(byte[] buffer, int offset, int count)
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

    private void Flush(TextBuffer line)
    {
        // Emptied first, so that a port that throws does not get the text twice.
        int length = line.Length;
        WriteText(line.Clear().Bytes, length);
    }
}
