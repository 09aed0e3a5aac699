using System;

namespace ThermalBridge.Astir2;

/// <summary>Collects what the core says, and finds its replies among noise and the remains of earlier ones.</summary>
internal sealed class UartReceiver
{
    public const int NoReply = -1;
    public const int Done = 0;

    private const int ConfigBytes = 34;
    private const int MagicOffset = 4;
    private const int Magic = 0x12345678;
    private const int SwappedMagic = 0x78563412;
    private const int Trailer = 0x1013;
    private const int QuietMs = 30;

    public readonly byte[] Buffer = new byte[160];
    public int Count;

    /// <summary>The last reply line: <see cref="Done"/>, an error from 1 to 4 in the manual's order, or <see cref="NoReply"/>.</summary>
    public int Reply;

    /// <summary>Where that line starts, or <see cref="Count"/> if there is none.</summary>
    public int ReplyStart;

    /// <summary>Where the settings block starts.</summary>
    public int ConfigStart;

    /// <summary>The byte order of that block's magic number, which its pairs share.</summary>
    public bool IsLowByteFirst;

    private readonly NameList _replies = new("Done|Err: Command not recognized|Err: Command too long|Err: Invalid parameter(s)|Err: Too many parameters");
    private readonly ISerialPort _port;
    private readonly IClock _clock;
    private readonly Diagnostics _diagnostics;
    private int _scanned;
    private int _lineStart;

    public UartReceiver(ISerialPort port, IClock clock, Diagnostics diagnostics)
    {
        _port = port;
        _clock = clock;
        _diagnostics = diagnostics;
    }

    public enum Until
    {
        Reply,

        /// <summary>The settings block. Its bytes may look like line ends, and stale replies may come before it.</summary>
        Config,

        /// <summary>A reply or, once something has come, a pause.</summary>
        ReplyOrPause,

        Pause,
    }

    /// <summary>Drops what has already come, since it cannot answer a request that is yet to be sent.</summary>
    public void Discard()
    {
        for (int left = _port.Available; left > 0; left -= Buffer.Length)
        {
            Trace(_port.Read(Buffer, 0, Buffer.Length));
        }
    }

    /// <summary>Returns whether the end came before the deadline.</summary>
    public bool Receive(Until until, int timeoutMs)
    {
        Count = _scanned = _lineStart = 0;
        Reply = NoReply;
        int startMs = _clock.NowMs;
        int heardMs = startMs;
        bool isComplete;
        while (true)
        {
            if (Count == Buffer.Length)
            {
                MakeRoom();
            }

            int nowMs = _clock.NowMs;
            int count = _port.Read(Buffer, Count, Buffer.Length - Count);
            Count += count;
            heardMs = count > 0 ? _clock.NowMs : heardMs;
            isComplete = Scan(until) || (until >= Until.ReplyOrPause && Count > 0 && nowMs - heardMs >= QuietMs);
            if (isComplete || nowMs - startMs >= timeoutMs)
            {
                break;
            }

            _clock.Idle();
        }

        ReplyStart = Reply == NoReply ? Count : ReplyStart;
        Trace(Count);
        return isComplete;
    }

    private bool Scan(Until until)
    {
        byte[] buffer = Buffer;
        while (_scanned < Count)
        {
            int last = buffer[_scanned++];
            if (last == '\n')
            {
                if (EndLine() && (until == Until.Reply || until == Until.ReplyOrPause))
                {
                    return true;
                }
            }
            else if (last == Trailer >> 8 && until == Until.Config && _scanned >= ConfigBytes && buffer[_scanned - 2] == (Trailer & 0xFF))
            {
                ConfigStart = _scanned - ConfigBytes;
                int magic = BitConverter.ToInt32(buffer, ConfigStart + MagicOffset);
                IsLowByteFirst = magic == Magic;
                if (IsLowByteFirst || magic == SwappedMagic)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool EndLine()
    {
        int start = _lineStart;
        int end = _lineStart = _scanned;
        while (end > start && Buffer[end - 1] <= ' ')
        {
            end--;
        }

        int entry = _replies.FindName(Buffer, start, end - start);
        if (entry == NameList.None)
        {
            return false;
        }

        Reply = _replies.ValueOf(entry);
        ReplyStart = start;
        return true;
    }

    // Keeps enough of the end for the longest reply to be still under way.
    private void MakeRoom()
    {
        int dropped = Count - ConfigBytes;
        Trace(dropped);
        Array.Copy(Buffer, dropped, Buffer, 0, ConfigBytes);
        Count = _scanned = ConfigBytes;
        _lineStart = _lineStart > dropped ? _lineStart - dropped : 0;
    }

    private void Trace(int count)
    {
        if (count > 0)
        {
            _diagnostics.Trace?.Received(Buffer, 0, count);
        }
    }
}
