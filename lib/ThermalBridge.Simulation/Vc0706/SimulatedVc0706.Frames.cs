namespace ThermalBridge.Simulation;

// The frame buffer's commands.
internal sealed partial class SimulatedVc0706
{
    private const int FreshFrameUs = 25_000;
    private const int MaxReadBytes = 64 * 1024;

    private long _freshAtUs;
    private int _writeAddress;
    private int _writeBytesLeft;

    public bool IsStopped { get; private set; }

    /// <summary>How many pictures have been frozen.</summary>
    public int Shots { get; private set; }

    /// <summary>The only frame control code that resumes this camera, or 0 if both 2 and 3 do.</summary>
    public int OnlyResumeCode { get; set; }

    private int ControlFrame(int code)
    {
        if (code > 3)
        {
            return WrongFormat;
        }

        if (code >= 2)
        {
            _replyAtUs += ResumeReplyMs * 1000L;
            _freshAtUs = _replyAtUs + FreshFrameUs;
            IsStopped &= OnlyResumeCode != 0 && code != OnlyResumeCode;
            return Done;
        }

        if (!IsStopped && _lastByteUs < _freshAtUs)
        {
            // Too soon: the old picture stays.
            Violations++;
        }
        else if (!IsStopped)
        {
            int downsize = _settings[DownsizeAt];
            bool isMirrored = _settings[MirrorAt] == 1 && _settings[MirrorAt + 1] == 1;
            bool isMono = _settings[ColourAt] == 1 && _settings[ColourAt + 1] == 2;
            _frame.Capture((640 >> (_resolution & 3)) >> (downsize & 3), (480 >> (_resolution & 3)) >> (downsize >> 4), ++Shots, isMirrored, isMono, PaddingBytes);
        }

        IsStopped = true;
        return Done;
    }

    private int ReadFrame()
    {
        int address = Argument(2, 4);
        int count = Argument(6, 4);
        if (Argument(0) > 1 || Argument(1) != 0x0A || count > MaxReadBytes || !IsInsideFrame(address, count))
        {
            return WrongFormat;
        }

        if (!IsStopped)
        {
            return NotNow;
        }

        Violations += SendsNotices || ((address | count) & 7) != 0 ? 1 : 0;
        long pauseUs = LatencyUs + (Argument(10, 2) * 25L / 2);
        Reply(Done);
        _replyAtUs += pauseUs;
        Transmit(_frame.Bytes, address & ~7, count);
        _replyAtUs += pauseUs;
        Reply(Done);
        return Answered;
    }

    private int BeginFrameWrite()
    {
        int address = Argument(1, 4);
        int count = Argument(5, 4);
        if ((Argument(0) & ~0x10) != 0x0A || !IsInsideFrame(address, count))
        {
            return WrongFormat;
        }

        _writeAddress = address;
        _writeBytesLeft = IsStopped ? count : 0;
        return IsStopped ? Done : NotNow;
    }

    private bool IsInsideFrame(int address, int count) => address >= 0 && count > 0 && count % 4 == 0 && count <= _frame.Bytes.Length - address;

    private void TakeFrameByte(byte value, long atUs)
    {
        _frame.Bytes[_writeAddress++] = value;
        if (--_writeBytesLeft == 0)
        {
            _replyAtUs = atUs + LatencyUs;
            Reply(Done);
        }
    }
}
