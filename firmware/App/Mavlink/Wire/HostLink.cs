using ThermalBridge.App.Platform;

namespace ThermalBridge.App.Mavlink;

/// <summary>The host's UART as a source of messages. It also watches for +++, and for a port that is spoilt.</summary>
internal sealed class HostLink
{
    // A frame that pauses for this long has been cut short.
    private const int StalledMs = 100;

    // A read costs as much as dozens of bytes, so they are left to gather, up to a quarter of the UART's buffer.
    private const int LongestGatherMs = 20;
    private const int BitsPerByte = 10;

    private readonly ISerialPort _port;
    private readonly HostInput _input;
    private readonly MavlinkReader _reader;
    private readonly EscapeDetector _escape = new();
    private readonly DamageWatch _watch = new();
    private int _lastInputMs;
    private bool _hasStalled;

    public HostLink(ISerialPort port, HostInput input, byte[] sharedBuffer, int nowMs)
    {
        _port = port;
        _input = input;
        _reader = new MavlinkReader(input, sharedBuffer);
        _lastInputMs = nowMs;
        _escape.Reset(nowMs);
    }

    public Message Message => _reader.Message;

    /// <summary>How long input may be left unread.</summary>
    public int GatherMs => Numbers.Min(_port.ReceiveCapacity / 4 * BitsPerByte / (_port.BaudRate / 1000), LongestGatherMs);

    public bool HasEscaped(int nowMs) => _hasStalled && _escape.HasEscaped(nowMs);

    /// <summary>Fetches what has arrived. Returns true if more may be waiting.</summary>
    public bool Fetch(int nowMs)
    {
        HostInput input = _input;
        int count = input.TopUp();
        if (count == 0)
        {
            _hasStalled = nowMs.MsSince(_lastInputMs) >= StalledMs;
            if (_hasStalled && _escape.HasLapsed(nowMs))
            {
                _escape.Release();
            }

            return false;
        }

        int end = input.End;
        _hasStalled = false;
        _lastInputMs = nowMs;
        if (!_escape.Holds(input.Bytes, end - count, count, nowMs))
        {
            _escape.Release();
        }

        return end == input.Bytes.Length;
    }

    /// <summary>Moves <see cref="Message"/> on to the next one among the fetched bytes.</summary>
    public bool Next() => _reader.Next(_hasStalled);

    /// <summary>Judges the time since the last call, which should be a second.</summary>
    public void Check(int nowMs, int periodMs)
    {
        int strayBytes = _reader.TakeStrayBytes();
        bool wasSilent = strayBytes == 0 && nowMs.MsSince(_lastInputMs) > periodMs;
        if (!wasSilent && _watch.CallsForReopening(strayBytes) && _port is IReopenable port)
        {
            port.Reopen();
        }
    }
}
