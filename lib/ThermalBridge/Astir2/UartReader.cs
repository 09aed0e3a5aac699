using System;

namespace ThermalBridge.Astir2;

/// <summary>Collects what the core says, and finds its replies among noise, our echo and the remains of earlier ones.</summary>
internal sealed class UartReader
{
    public const int BufferBytes = 160;
    public const int QuietMs = 30;

    /// <summary>The code of an error that is none of the manual's four.</summary>
    public const int OtherError = 5;

    // A reply that is under way at its deadline may be finished.
    private const int RestOfReplyMs = 120;
    private const int LongestGapMs = 60;

    // Enough for the longest reply to be still under way.
    private const int KeptBytes = 40;

    private readonly NameList _replies =
        new("Done|Err: Command not recognized|Err: Command too long|Err: Invalid parameter(s)|Err: Too many parameters");

    private readonly DeviceLink _link;
    private readonly ConfigBlock _config;
    private readonly UartLine _sent;

    // Bytes before _traced have been shown, and those before _scanned have been judged.
    private int _traced;
    private int _scanned;
    private int _count;
    private int _lineStart;
    private int _echoed;
    private int _echoEnd;
    private int _heardMs;
    private Heard _heard;

    public UartReader(DeviceLink link, ConfigBlock config, UartLine sent)
    {
        _link = link;
        _config = config;
        _sent = sent;
    }

    /// <summary>The last error: 1 to 4 in the manual's order, or <see cref="OtherError"/>.</summary>
    public int ErrorCode { get; private set; }

    /// <summary>Where the first reply line starts in the link's buffer, or else where what has come ends.</summary>
    public int TextEnd { get; private set; }

    /// <summary>Where our own echo ends at the start of the link's buffer.</summary>
    public int EchoEnd => _echoEnd;

    /// <summary>How many blocks have come in all.</summary>
    public int BlockCount { get; private set; }

    /// <summary>How long ago the last byte came.</summary>
    public int SilentMs => _link.Clock.MsSince(_heardMs);

    /// <summary>Whether a reply line that says Err or Done starts at an offset.</summary>
    public static bool IsReplyAt(byte[] buffer, int at, int end) =>
        at + sizeof(int) <= end && buffer[at] is (byte)'E' or (byte)'D'
        && BitConverter.ToInt32(buffer, at) is ('E' | ('r' << 8) | ('r' << 16) | (':' << 24))
            or ('D' | ('o' << 8) | ('n' << 16) | ('e' << 24));

    public bool Has(Heard heard) => (_heard & heard) != 0;

    /// <summary>Stops counting something as heard, so that another can be awaited.</summary>
    public void Drop(Heard heard) => _heard &= ~heard;

    /// <summary>A line has just been sent, and may come back.</summary>
    public void ExpectEcho() => _echoed = 0;

    public void Reset()
    {
        _traced = _scanned = _count = _lineStart = _echoEnd = TextEnd = 0;
        _heard = Heard.Nothing;
    }

    /// <summary>Listens until one of the things wanted has come, and returns whether that was before the deadline.</summary>
    public bool Await(Heard wanted, int timeoutMs)
    {
        IClock clock = _link.Clock;
        int startMs = clock.NowMs;
        bool mayFinish = timeoutMs > RestOfReplyMs;
        while (!Has(wanted))
        {
            int nowMs = clock.NowMs;
            bool isFull = Listen(nowMs);
            int lateMs = nowMs.MsSince(startMs) - timeoutMs;
            bool isUnderWay = mayFinish && lateMs < RestOfReplyMs && Has(Heard.Bytes) && SilentMs < LongestGapMs;
            if (Has(wanted) || (lateMs >= 0 && !isUnderWay))
            {
                break;
            }

            if (!isFull)
            {
                clock.Idle();
            }
        }

        Trace(_count);
        return Has(wanted);
    }

    /// <summary>Returns whether more may be waiting than there was room for.</summary>
    private bool Listen(int nowMs)
    {
        byte[] buffer = _link.Buffer;
        if (_count == BufferBytes)
        {
            MakeRoom();
        }

        int end = _count + _link.Uart.Read(buffer, _count, BufferBytes - _count);
        if (end > _count)
        {
            for (; _count < end && _echoed < _sent.Length && buffer[_count] == _sent.Bytes[_echoed]; _count++, _echoed++)
            {
                _echoEnd += _echoEnd == _count ? 1 : 0;
                _heard |= Heard.Echo;
            }

            _heard = (_heard & ~Heard.Pause) | (end > _count ? Heard.Bytes : Heard.Nothing);
            _echoed = end > _count ? _sent.Length : _echoed;
            _count = end;
            _heardMs = _link.Clock.NowMs;
            Scan(false);
        }
        else if ((_heard & (Heard.Bytes | Heard.Pause)) == Heard.Bytes && nowMs.MsSince(_heardMs) >= QuietMs)
        {
            _heard |= Heard.Pause;
            Scan(true);
        }

        return end == BufferBytes;
    }

    /// <param name="isQuiet">Nothing more is coming for now, so a line may lack its LF and a block its trailer.</param>
    private void Scan(bool isQuiet)
    {
        byte[] buffer = _link.Buffer;
        for (; _scanned < _count; _scanned++)
        {
            int value = buffer[_scanned];
            if (value == '\n' || (value == '\r' && (isQuiet || (_scanned + 1 < _count && buffer[_scanned + 1] != '\n'))))
            {
                EndLine();
            }
            else if (value == '\r' && _scanned + 1 == _count)
            {
                break;
            }
            else if (value is 0x78 or 0x12 or 0x34 or 0x56 && !PassBlock(isQuiet))
            {
                break;
            }
        }

        TextEnd = Has(Heard.Line) ? TextEnd : _count;
    }

    /// <summary>
    /// Takes a block if one starts here, since its bytes may look like anything. False if more must come to tell.
    /// </summary>
    private bool PassBlock(bool isQuiet)
    {
        int left = _count - _scanned;
        if (!ConfigBlock.IsMagicAt(_link.Buffer, _scanned, _count))
        {
            return left >= ConfigBlock.MagicBytes;
        }

        if (left < ConfigBlock.UsefulBytes + (isQuiet ? 0 : ConfigBlock.TrailerBytes))
        {
            return false;
        }

        _config.Take(_link.Buffer, _scanned);
        _lineStart = _scanned + ConfigBlock.UsefulBytes;
        _scanned = _lineStart - 1;
        _heard |= Heard.Block;
        BlockCount++;
        return true;
    }

    private void EndLine()
    {
        byte[] buffer = _link.Buffer;
        int start = _lineStart;
        int end = _scanned;
        _lineStart = end + 1;
        while (end > start && buffer[end - 1] <= ' ')
        {
            end--;
        }

        // Noise or a prompt may come before the reply.
        while (start < end && !IsReplyAt(buffer, start, end))
        {
            start++;
        }

        int entry = start == end ? NameList.None : _replies.FindName(buffer, start, end - start);
        bool isError = start < end && buffer[start] == 'E';
        if (isError || entry != NameList.None)
        {
            TextEnd = Has(Heard.Line) ? TextEnd : start;
            _heard |= isError ? Heard.Error : Heard.Done;
        }

        if (isError)
        {
            ErrorCode = entry == NameList.None ? OtherError : _replies.ValueOf(entry);
        }
    }

    private void MakeRoom()
    {
        int dropped = BufferBytes - KeptBytes;
        Trace(dropped);
        Array.Copy(_link.Buffer, dropped, _link.Buffer, 0, KeptBytes);
        _count = KeptBytes;
        _traced -= dropped;
        _scanned -= dropped;
        _lineStart = Numbers.Max(0, _lineStart - dropped);
        TextEnd = Numbers.Max(0, TextEnd - dropped);
        _echoEnd = 0;
    }

    private void Trace(int end)
    {
        if (end > _traced)
        {
            _link.Diagnostics.Received(_link.Buffer, _traced, end - _traced);
            _traced = end;
        }
    }
}
