using System;

namespace ThermalBridge.Framing;

/// <summary>Finds the good frames in what a port receives. It traces each of them, and the bytes in between.</summary>
internal sealed class FrameReader
{
    /// <summary>Whether any byte has been dropped as noise since the link last cleared this.</summary>
    public bool HeardNoise;

    private readonly ISerialPort _port;
    private readonly byte[] _buffer;
    private readonly FrameFormat _format;
    private readonly Diagnostics _diagnostics;

    // Bytes before _traced are done with, those up to _next are noise, and those up to _end are still to be judged.
    private int _traced;
    private int _next;
    private int _end;

    public FrameReader(DeviceLink link, FrameFormat format)
    {
        _port = link.Uart;
        _buffer = link.Buffer;
        _format = format;
        _diagnostics = link.Diagnostics;
    }

    /// <summary>Takes what fits from the port, and returns how many bytes that was.</summary>
    public int Fill()
    {
        if (_end == _buffer.Length)
        {
            TraceUpTo(_next);
            _end -= _next;
            if (_end > 0)
            {
                Array.Copy(_buffer, _next, _buffer, 0, _end);
            }

            _traced = 0;
            _next = 0;
        }

        int count = _port.Read(_buffer, _end, _buffer.Length - _end);
        _end += count;
        return count;
    }

    /// <summary>The offset of the next good frame in the link's buffer, or -1.</summary>
    /// <param name="hasStalled">Nothing more is coming, so an unfinished frame with a good one behind it was a false start.</param>
    public int Next(bool hasStalled)
    {
        for (int at = _next; at < _end; at++)
        {
            int length = _format.Measure(_buffer, at, _end);
            if (length > 0)
            {
                if (_diagnostics.Trace != null)
                {
                    TraceUpTo(at);
                    TraceUpTo(at + length);
                }

                _traced = _next = at + length;
                return at;
            }

            if (length == FrameFormat.Incomplete && !hasStalled)
            {
                break;
            }

            // Past an unfinished frame this only looks ahead: the rest of that frame may still come.
            if (length != FrameFormat.Incomplete && at == _next)
            {
                _next++;
                HeardNoise = true;
                if (length == FrameFormat.Damaged)
                {
                    _diagnostics.CountCorruptFrame();
                }
            }
        }

        return -1;
    }

    /// <summary>Ends an exchange. The last frame found stays in the link's buffer until more is read.</summary>
    /// <param name="wasUnanswered">Counts an unfinished frame as damaged.</param>
    public void Finish(bool wasUnanswered)
    {
        if (_traced < _end)
        {
            TraceUpTo(_end);
            if (wasUnanswered && _end - _next > 1)
            {
                _diagnostics.CountCorruptFrame();
            }
        }

        _traced = _next = _end = 0;
    }

    private void TraceUpTo(int end)
    {
        _diagnostics.Received(_buffer, _traced, end - _traced);
        _traced = end;
    }
}
