using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace ThermalBridge.Desktop.Ui;

/// <summary>Sorts what a console sends. Events and images go to the listener, and other lines to the caller.</summary>
internal sealed partial class ConsoleReader(ISerialPort port, IClock clock, ILinkListener listener)
{
    private const int LongestLineBytes = 8192;
    private const int TransferSilenceMs = 5000;

    private readonly byte[] _buffer = new byte[4096];
    private readonly StringBuilder _line = new();
    private int _position;
    private int _end;
    private int _blockBytesLeft;
    private int _lastDataAtMs;

    public HeartbeatDetector Heartbeats { get; } = new(clock);

    /// <summary>The image that is arriving, whether we asked for it or a button did.</summary>
    public IncomingImage? Image { get; private set; }

    public bool HasStalled => (Image != null || _blockBytesLeft > 0) && clock.NowMs - _lastDataAtMs > TransferSilenceMs;

    /// <summary>The next line that is neither an event nor part of a transfer, or null if none is waiting.</summary>
    public string? Poll()
    {
        if (_position == _end)
        {
            _position = 0;
            _end = port.Read(_buffer, 0, _buffer.Length);
        }

        while (_position < _end)
        {
            if (Take(_buffer[_position++]) is string line && Sort(line) is string forCaller)
            {
                return forCaller;
            }
        }

        return null;
    }

    /// <summary>Forgets the line and the transfer that were under way.</summary>
    public void Reset()
    {
        _line.Clear();
        _blockBytesLeft = 0;
        Image = null;
    }

    /// <summary>Forgets the image of a job that has failed.</summary>
    public void DropImage() => Image = null;

    [GeneratedRegex("^(  bytes=(?<total>[0-9]{1,8})|data (?<block>[0-9]{1,8}))$")]
    private static partial Regex TransferLine();

    /// <summary>Returns the line that this byte completes.</summary>
    private string? Take(byte value)
    {
        if (_blockBytesLeft > 0)
        {
            _blockBytesLeft--;
            _lastDataAtMs = clock.NowMs;
            Image?.Add(value);
            return null;
        }

        Heartbeats.Add(value);
        if (value == '\n')
        {
            string line = _line.ToString();
            _line.Clear();
            return line;
        }

        // A console escapes all that is not printable, so such a byte is noise.
        if (value != '\r' && _line.Length < LongestLineBytes)
        {
            _line.Append(value is >= (byte)' ' and <= (byte)'~' ? (char)value : '?');
        }

        return null;
    }

    private string? Sort(string line)
    {
        if (TransferLine().Match(line) is { Success: true } transfer)
        {
            Begin(transfer);
            return null;
        }

        if (Image != null && IncomingImage.IsSummary(line))
        {
            line = Finish(Image, line);
        }

        if (line.StartsWith("! ", StringComparison.Ordinal))
        {
            listener.OnEvent(line);
            return null;
        }

        return line;
    }

    private void Begin(Match transfer)
    {
        _lastDataAtMs = clock.NowMs;
        if (transfer.Groups["total"].Success)
        {
            Image = new IncomingImage(int.Parse(transfer.Groups["total"].Value, CultureInfo.InvariantCulture));
        }
        else
        {
            _blockBytesLeft = int.Parse(transfer.Groups["block"].Value, CultureInfo.InvariantCulture);
        }
    }

    /// <summary>Returns the summary, turned into an error if the image is not whole.</summary>
    private string Finish(IncomingImage incoming, string summary)
    {
        Image = null;
        if (incoming.Verify(summary) is byte[] image)
        {
            listener.OnImage(IncomingImage.NameIn(summary), image);
            return summary;
        }

        string origin = summary[..summary.IndexOf("ok ", StringComparison.Ordinal)];
        return $"{origin}err corrupt the image lost or changed bytes on {port.Name}; try again, or lower the baud rate";
    }
}
