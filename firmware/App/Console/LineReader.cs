using System;
using ThermalBridge.App.Platform;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>Assembles the host's bytes into lines, as terminals, editors and programs send them.</summary>
internal sealed class LineReader
{
    private const int Backspace = 0x08;
    private const int Delete = 0x7F;

    // After an overflow, this much silence means that the rest of the damaged line is not coming.
    private const int LossQuietMs = 100;

    private readonly HostInput _input;
    private readonly ConsoleOutput _output;
    private readonly IClock _clock;
    private readonly byte[] _line = new byte[Words.MaxLineBytes];
    private int _length;
    private LineState _damage = LineState.Complete;
    private int _lossAtMs;
    private bool _isLossAhead;
    private bool _followsCarriageReturn;

    public LineReader(HostInput input, ConsoleOutput output, IClock clock)
    {
        _input = input;
        _output = output;
        _clock = clock;
    }

    public bool IsMidLine => _length > 0 || _damage != LineState.Complete;

    /// <summary>How many bytes were waiting at the last <see cref="Read"/>.</summary>
    public int LastReadBytes { get; private set; }

    /// <summary>Takes buffered bytes up to the end of one line. A complete line is put into <paramref name="words"/>.</summary>
    public LineState Read(Words words)
    {
        byte[] bytes = _input.Bytes;
        int position = _input.Position;
        int end = _input.End;
        LastReadBytes = end - position;
        if (_isLossAhead)
        {
            _isLossAhead = false;
            _damage = LineState.LostBytes;
            _lossAtMs = _clock.NowMs;
        }

        if (position == end)
        {
            bool hasLostItsEnd = _damage == LineState.LostBytes && _clock.MsSince(_lossAtMs) > LossQuietMs;
            return hasLostItsEnd ? Finish(words) : LineState.Incomplete;
        }

        bool isComplete = false;
        while (position < end && !isComplete)
        {
            position = _output.Echoes ? position : TakePlainText(bytes, position, end);
            isComplete = position < end && Accept(bytes[position++]);
        }

        _input.SkipTo(position);
        SkipPendingLineFeed();
        _isLossAhead = _input.Position == end && _input.EndsInLoss;
        if (_damage == LineState.LostBytes)
        {
            _lossAtMs = _clock.NowMs;
        }

        return isComplete ? Finish(words) : LineState.Incomplete;
    }

    /// <summary>Drops the LF of a CRLF whose CR ended the last line, for whoever takes over the input.</summary>
    public void SkipPendingLineFeed()
    {
        if (_followsCarriageReturn && !_input.IsEmpty)
        {
            _followsCarriageReturn = false;
            if (_input.Peek() == '\n')
            {
                _input.Take();
            }
        }
    }

    /// <summary>
    /// Takes the run of printable bytes at a position in one copy, as far as it fits. Returns where it stopped.
    /// </summary>
    private int TakePlainText(byte[] bytes, int start, int end)
    {
        int room = Words.MaxLineBytes - _length;
        int limit = end - start < room ? end : start + room;
        int position = start;
        while (position < limit && bytes[position] is >= (byte)' ' and < Delete)
        {
            position++;
        }

        if (position > start)
        {
            Array.Copy(bytes, start, _line, _length, position - start);
            _length += position - start;
            _followsCarriageReturn = false;
        }

        return position;
    }

    /// <summary>Returns true at the end of a line.</summary>
    private bool Accept(int value)
    {
        bool isSecondHalfOfCrLf = value == '\n' && _followsCarriageReturn && _damage != LineState.LostBytes;
        _followsCarriageReturn = value == '\r';
        if (isSecondHalfOfCrLf)
        {
            return false;
        }

        if (value == '\r' || value == '\n')
        {
            if (_output.Echoes)
            {
                _output.Echo('\r');
                _output.Echo('\n');
            }

            return true;
        }

        if (value == Backspace || value == Delete)
        {
            Erase();
        }
        else if (_length == Words.MaxLineBytes)
        {
            _damage = _damage == LineState.Complete ? LineState.TooLong : _damage;
        }
        else if (_length > 0 || (value >= ' ' && value != 0xFF))
        {
            // Passed over before a line: indentation, a glitch at power-up, an editor's end-of-file mark.
            _line[_length++] = (byte)value;
            Echo(value < ' ' || value > Delete ? ' ' : (char)value);
            if (_length == 3 && _line[0] == 0xEF && _line[1] == 0xBB && _line[2] == 0xBF)
            {
                // A UTF-8 byte-order mark.
                _length = 0;
            }
        }

        return false;
    }

    private void Erase()
    {
        if (_length > 0)
        {
            _length--;
            Echo('\b');
            Echo(' ');
            Echo('\b');
        }
    }

    private void Echo(char character)
    {
        if (_output.Echoes)
        {
            _output.Echo(character);
        }
    }

    private LineState Finish(Words words)
    {
        LineState state = _damage;
        words.Load(_line, 0, state == LineState.Complete ? _length : 0);
        _length = 0;
        _damage = LineState.Complete;
        return state;
    }
}
