using System;

namespace ThermalBridge.Framing;

/// <summary>Finds the good frames in what a port receives. It traces each of them, and the bytes in between.</summary>
internal sealed class FrameReader
{
    private readonly ISerialPort _port;
    private readonly byte[] _buffer;
    private readonly FrameFormat _format;
    private readonly Diagnostics _diagnostics;

    // Bytes before _traced are done with, those up to _next are noise, and those up to _end are still to be judged.
    private int _traced;
    private int _next;
    private int _end;
    private bool _heardNoise;
    private bool _heardDamage;

    public FrameReader(DeviceLink link, FrameFormat format)
    {
        _port = link.Uart;
        _buffer = link.Buffer;
        _format = format;
        _diagnostics = link.Diagnostics;
    }

    /// <summary>Whether any byte has been dropped as noise in this exchange.</summary>
    public bool HeardNoise => _heardNoise;

    /// <summary>Whether any of that noise was a damaged or unfinished frame.</summary>
    public bool HeardDamage => _heardDamage;

    /// <param name="keepsRest">Half a frame that the last exchange left may still be completed.</param>
    public void Begin(bool keepsRest)
    {
        _heardNoise = _heardDamage = false;
        if (!keepsRest)
        {
            _traced = _next = _end = 0;
        }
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

            _traced -= _next;
            _next = 0;
        }

        int count = _port.Read(_buffer, _end, _buffer.Length - _end);
        _end += count;
        return count;
    }

    /// <summary>The offset of the next good frame in the link's buffer, or -1.</summary>
    /// <param name="hasStalled">Nothing more is coming, so an unfinished frame before a good one was a false start.</param>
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

                _next = at + length;
                _traced = _traced > _next ? _traced : _next;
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
                _heardNoise = true;
                if (length == FrameFormat.Damaged)
                {
                    NoteDamage();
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
                NoteDamage();
            }
        }
    }

    private void NoteDamage()
    {
        _heardDamage = true;
        _diagnostics.CountCorruptFrame();
    }

    private void TraceUpTo(int end)
    {
        if (end > _traced)
        {
            _diagnostics.Received(_buffer, _traced, end - _traced);
            _traced = end;
        }
    }
}
