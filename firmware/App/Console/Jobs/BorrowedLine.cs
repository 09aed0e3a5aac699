using ThermalBridge.App.Platform;

namespace ThermalBridge.App.Console;

/// <summary>The host's line, for a job that speaks a protocol of its own on it.</summary>
internal sealed class BorrowedLine
{
    private readonly HostInput _input;
    private readonly LineReader _reader;

    public BorrowedLine(ISerialPort port, HostInput input, HostWriter writer, LineReader reader)
    {
        Port = port;
        _input = input;
        Writer = writer;
        _reader = reader;
    }

    public ISerialPort Port { get; }

    public HostWriter Writer { get; }

    /// <summary>Whether the console has a part of a command.</summary>
    public bool IsMidLine => _reader.IsMidLine;

    /// <summary>The buffered input, without the end of the line that started the job.</summary>
    public HostInput TakeInput()
    {
        _reader.SkipPendingLineFeed();
        return _input;
    }
}
