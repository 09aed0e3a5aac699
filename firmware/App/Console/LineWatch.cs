using ThermalBridge.App.Platform;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>
/// Reopens the host's port when the console's input looks spoilt: lines lose their first byte, or their end never comes.
/// A healthy host can look the same, so it picks moments at which the host is silent, and drops nothing.
/// </summary>
internal sealed class LineWatch
{
    // A program's line has no pauses. A person's has, and a key that came during the reopening would be lost.
    private const int ProgramBurstBytes = 4;
    private const int ProgramPauseMs = 700;
    private const int PersonPauseMs = 5000;
    private const int NoPauseAwaited = int.MaxValue;

    // More than a board's port holds back of a burst that is still arriving.
    private const int SilentBits = 6000;

    private readonly ISerialPort _port;
    private readonly HostInput _input;
    private readonly CommandList _commands;
    private readonly IClock _clock;
    private int _lastInputMs;
    private int _longestPauseMs = NoPauseAwaited;
    private bool _followsNonsense;

    /// <summary>The port must be an <see cref="IReopenable"/>.</summary>
    public LineWatch(ISerialPort port, HostInput input, CommandList commands, IClock clock)
    {
        _port = port;
        _input = input;
        _commands = commands;
        _clock = clock;
    }

    /// <summary>Call it when the console has read all input and has only a part of a line.</summary>
    public void NoteUnfinishedLine(int newBytes)
    {
        if (newBytes > 0)
        {
            _lastInputMs = _clock.NowMs;
            _longestPauseMs = newBytes >= ProgramBurstBytes ? ProgramPauseMs : PersonPauseMs;
        }
        else if (_clock.MsSince(_lastInputMs) > _longestPauseMs)
        {
            _longestPauseMs = NoPauseAwaited;
            ReopenIfSilent();
        }
    }

    /// <summary>Call it before a line is served: a host that awaits the reply sends nothing.</summary>
    public void NoteLine(Words words)
    {
        if (_followsNonsense && IsNonsense(words))
        {
            ReopenIfSilent();
        }
    }

    public void NoteReply(Words words, bool hasFailed) => _followsNonsense = hasFailed && IsNonsense(words);

    private bool IsNonsense(Words words) => _commands.Find(words, 0) == Verb.None;

    private void ReopenIfSilent()
    {
        int startMs = _clock.NowMs;
        int silenceMs = SilentBits * 1000 / _port.BaudRate;

        // A spoilt port adds one stale byte to each message.
        while (_input.Count <= 1 && _port.Available == 0)
        {
            if (_clock.MsSince(startMs) > silenceMs)
            {
                ((IReopenable)_port).Reopen();
                return;
            }

            _clock.Idle();
        }
    }
}
