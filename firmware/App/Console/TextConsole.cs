using ThermalBridge.App.Platform;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>The console: lines in, replies out.</summary>
internal sealed class TextConsole : IFrontEnd
{
    private static readonly string TooLong = "a line is at most % bytes; it was dropped";
    private static readonly string LostBytes = "input overflowed and was dropped; wait for each reply before sending more";
    private static readonly string IsBack = "host console";

    private readonly LineReader _reader;
    private readonly ConsoleOutput _output;
    private readonly Dispatcher _dispatcher;
    private readonly Reply _reply;
    private readonly Words _words;
    private readonly LineWatch? _watch;

    public TextConsole(LineReader reader, ConsoleOutput output, Dispatcher dispatcher, Reply reply, Words words, LineWatch? watch)
    {
        _watch = watch;
        _reader = reader;
        _output = output;
        _dispatcher = dispatcher;
        _reply = reply;
        _words = words;
    }

    public void Start()
    {
        if (_output.IsMuted)
        {
            // The empty line parts the event from the last frame.
            _output.Unmute();
            _output.BeginLine();
            _output.BeginEvent().Add(IsBack);
            _output.EndLine();
        }
    }

    public void Stop() => _output.Mute();

    public void Sample()
    {
    }

    public bool Poll()
    {
        LineState state = _reader.Read(_words);
        if (state == LineState.Incomplete)
        {
            if (_reader.IsMidLine)
            {
                _watch?.NoteUnfinishedLine(_reader.LastReadBytes);
            }
        }
        else if (state == LineState.Complete)
        {
            Serve();
        }
        else
        {
            _reply.Begin(Origin.Console);
            if (state == LineState.TooLong)
            {
                _reply.Fail(ErrorCode.Syntax, TooLong).With(Words.MaxLineBytes);
            }
            else
            {
                _reply.Fail(ErrorCode.Corrupt, LostBytes);
            }

            _reply.End();
        }

        return state != LineState.Incomplete;
    }

    private void Serve()
    {
        if (_words.Count > 0)
        {
            _watch?.NoteLine(_words);
            _dispatcher.Execute(_words);
            _watch?.NoteReply(_words, _reply.HasFailed);
        }
    }
}
