using ThermalBridge.App.Platform;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>The console: lines in, replies out.</summary>
internal sealed class TextConsole : IFrontEnd
{
    private static readonly string TooLong = "a line is at most % bytes; it was dropped";
    private static readonly string LostBytes = "input overflowed and was dropped; wait for each reply before sending more";
    private static readonly string IsBack = "host console";

    private readonly ConsoleSession _session;
    private readonly ConsoleOutput _output;
    private readonly Dispatcher _dispatcher;
    private readonly Reply _reply;
    private readonly Words _words;
    private readonly LineWatch? _watch;

    public TextConsole(
        ConsoleSession session, ConsoleOutput output, Dispatcher dispatcher, Reply reply, Words words, LineWatch? watch)
    {
        _watch = watch;
        _session = session;
        _output = output;
        _dispatcher = dispatcher;
        _reply = reply;
        _words = words;
    }

    public void Start()
    {
        if (_output.IsMuted)
        {
            _session.Open();

            // The empty line parts the event from the last frame.
            _output.Unmute();
            _output.BeginLine();
            _output.BeginEvent().Add(IsBack);
            _output.EndLine();
        }
    }

    public void Stop()
    {
        _output.Mute();
        _session.Close();
    }

    public void Sample()
    {
    }

    public bool Poll()
    {
        LineReader reader = _session.Reader!;
        LineState state = reader.Read(_words);
        if (state == LineState.Incomplete)
        {
            if (reader.IsMidLine)
            {
                _watch?.NoteUnfinishedLine(reader.LastReadBytes);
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
