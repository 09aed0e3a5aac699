namespace ThermalBridge.Simulation;

// The frame buffer's commands.
internal sealed partial class SimulatedVc0706
{
    private const int FreshFrameUs = 25_000;
    private const int MaxReadBytes = 64 * 1024;

    private long _freshAtUs;
    private long _settledAtUs;
    private long _encodedAtUs;
    private int _writeAddress;
    private int _writeBytesLeft;

    public bool IsStopped { get; private set; }

    /// <summary>How many pictures have been frozen.</summary>
    public int Shots { get; private set; }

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

        // Stopping the next frame leaves the current one running.
        if (code == 1 || IsStopped)
        {
            return Done;
        }

        IsStopped = true;
        _encodedAtUs = _replyAtUs + (EncodeMs * 1000L);
        _replyAtUs += StopReplyMs * 1000L;
        if (_lastByteUs < _freshAtUs || _lastByteUs < _settledAtUs)
        {
            // Too soon: the old picture stays.
            Violations++;
        }
        else if (IsSavingPower)
        {
            _frame.Length = 0;
        }
        else
        {
            Capture();
        }

        return Done;
    }

    /// <summary>The width of a size that a clone takes as a downsize code, or 0. They are all 4 to 3.</summary>
    private static int CloneSizeOfDownsize(int code) =>
        code switch { 0x1D => 800, 0x1C => 1024, 0x1B => 1280, 0x21 => 1600, _ => 0 };

    private void Capture()
    {
        int downsize = _settings[DownsizeAt];
        int width = CloneSizeOfDownsize(downsize);
        int height = width * 3 / 4;
        if (width == 0 && IsClone && _resolution >= FirstCloneSize)
        {
            width = _resolution switch { 0x33 => 1024, 0x44 or 0x55 => 1280, 0x66 => 1920, 0x77 => 1600, _ => 2304 };
            height = _resolution is 0x33 or 0x55 or 0x77 ? width * 3 / 4 : width * 9 / 16;
        }
        else if (width == 0)
        {
            width = (640 >> (_resolution & 3)) >> (downsize & 3);
            height = (480 >> (_resolution & 3)) >> (downsize >> 4);
        }

        bool isMirrored = _settings[MirrorAt] == 1 && _settings[MirrorAt + 1] == 1;
        bool isMono = _settings[ColourAt] == 1 && _settings[ColourAt + 1] == 2;
        Shots++;
        _frame.Capture(width, height, HasStillScene ? 0 : Shots, isMirrored, isMono, PaddingBytes);
    }

    private int ReadFrame()
    {
        int address = Argument(2, 4);
        int count = Argument(6, 4);
        if (Argument(0) > 1 || Argument(1) != 0x0A || count > MaxReadBytes || !IsInsideFrame(address, count))
        {
            return WrongFormat;
        }

        if (!IsStopped || _replyAtUs < _encodedAtUs)
        {
            return NotNow;
        }

        Violations += SendsNotices || ((address | count) & 7) != 0 ? 1 : 0;
        long pauseUs = LatencyUs + (Argument(10, 2) * 25L / 2);
        Reply(Done);
        _replyAtUs += pauseUs;
        Transmit(_frame.Bytes, address & ~7, count);
        _replyAtUs += pauseUs;
        SendFrame(Done);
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

    private bool IsInsideFrame(int address, int count) =>
        address >= 0 && count > 0 && count % 4 == 0 && count <= _frame.Bytes.Length - address;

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
