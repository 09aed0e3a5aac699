using ThermalBridge.App.Platform;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>All text that goes to the host. Lines and data blocks are never split by one another.</summary>
internal sealed class ConsoleOutput : ITextSink
{
    private static readonly string DataHeader = "data ";

    private readonly HostWriter _writer;
    private readonly TextBuffer _line;
    private bool _isLineOpen;
    private bool _isEchoOpen;

    public ConsoleOutput(HostWriter writer)
    {
        _writer = writer;
        _line = new TextBuffer(128, this);
    }

    /// <summary>Whether text is dropped, because the host's line carries another protocol.</summary>
    public bool IsMuted { get; private set; }

    /// <summary>Whether what is typed is shown.</summary>
    public bool Echoes { get; set; }

    public void Mute() => IsMuted = true;

    public void Unmute() => IsMuted = false;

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
            _writer.Write(buffer, offset, count);
        }
    }

    public void WriteText(byte[] buffer, int count)
    {
        if (!IsMuted)
        {
            _writer.Write(buffer, 0, count);
        }
    }

    private void Flush(TextBuffer line)
    {
        // Emptied first, so that a port that throws does not get the text twice.
        int length = line.Length;
        WriteText(line.Clear().Bytes, length);
    }
}
