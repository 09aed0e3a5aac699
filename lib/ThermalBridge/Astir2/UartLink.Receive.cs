using System;

namespace ThermalBridge.Astir2;

// Collects what the core says, and finds its replies among noise and the remains of earlier ones.
internal sealed partial class UartLink
{
    private const int NoReply = -1;
    private const int Done = 0;

    private const int BufferBytes = 160;
    private const int ConfigBytes = 34;
    private const int MagicOffset = 4;
    private const int Magic = 0x12345678;
    private const int SwappedMagic = 0x78563412;
    private const int Trailer = 0x1013;
    private const int QuietMs = 30;

    private readonly NameList _replies = new("Done|Err: Command not recognized|Err: Command too long|Err: Invalid parameter(s)|Err: Too many parameters");
    private int _count;

    // The last reply line: Done, an error from 1 to 4 in the manual's order, or NoReply.
    private int _reply;

    // Where that line starts, or _count if there is none.
    private int _replyStart;
    private int _configStart;
    private int _scanned;
    private int _lineStart;

    /// <summary>Whether a settings block starts at an offset, with its magic number in either byte order.</summary>
    public static bool IsConfigAt(byte[] buffer, int at, int end) =>
        at + ConfigBytes <= end && BitConverter.ToUInt16(buffer, at + ConfigBytes - 2) == Trailer
        && BitConverter.ToInt32(buffer, at + MagicOffset) is Magic or SwappedMagic;

    private static bool IsAnsweredByText(UartWord word) => word is UartWord.ReadInfo or UartWord.ReadStatus;

    /// <summary>
    /// Awaits the answer to the line just sent, and returns whether it ended before the deadline.
    /// That is the settings block or a reply line. Free text may also end in a pause.
    /// </summary>
    private bool Receive(int timeoutMs)
    {
        _count = _scanned = _lineStart = 0;
        _reply = NoReply;
        int startMs = Clock.NowMs;
        int heardMs = startMs;
        bool isComplete;
        while (true)
        {
            if (_count == BufferBytes)
            {
                MakeRoom();
            }

            int nowMs = Clock.NowMs;
            int count = Uart.Read(Buffer, _count, BufferBytes - _count);
            _count += count;
            heardMs = count > 0 ? Clock.NowMs : heardMs;
            isComplete = Scan() || (IsAnsweredByText(_word) && _count > 0 && nowMs - heardMs >= QuietMs);
            if (isComplete || nowMs - startMs >= timeoutMs)
            {
                break;
            }

            Clock.Idle();
        }

        _replyStart = _reply == NoReply ? _count : _replyStart;
        Diagnostics.Received(Buffer, 0, _count);
        return isComplete;
    }

    private bool Scan()
    {
        // The block's bytes may look like line ends, and stale replies may come before it.
        byte[] buffer = Buffer;
        bool wantsConfig = _word == UartWord.ReadConfig;
        for (_configStart = 0; wantsConfig && _configStart + ConfigBytes <= _count; _configStart++)
        {
            if (IsConfigAt(buffer, _configStart, _count))
            {
                return true;
            }
        }

        while (_scanned < _count)
        {
            if (buffer[_scanned++] == '\n' && EndLine() && !wantsConfig)
            {
                return true;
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

        _reply = _replies.ValueOf(entry);
        _replyStart = start;
        return true;
    }

    // Keeps enough of the end for the longest reply to be still under way.
    private void MakeRoom()
    {
        int dropped = _count - ConfigBytes;
        Diagnostics.Received(Buffer, 0, dropped);
        Array.Copy(Buffer, dropped, Buffer, 0, ConfigBytes);
        _count = _scanned = ConfigBytes;
        _lineStart = _lineStart > dropped ? _lineStart - dropped : 0;
    }
}
