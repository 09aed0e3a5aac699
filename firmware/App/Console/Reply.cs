using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>The answer to the command being served. It sees to it that each command gets exactly one final line.</summary>
internal sealed class Reply : IReport
{
    private const int DumpLineBytes = 16;

    private static readonly string Error = "err ";
    private static readonly string StartupLabel = "startup ";
    private static readonly string ButtonLabel = "button ";

    private readonly ConsoleOutput _output;
    private readonly Config _config;

    // Fields are collected apart from the output, because trace lines and events may come between them.
    private readonly TextBuffer _fields = new(768);
    private readonly TextBuffer _discarded = new(0);
    private bool _isNested;

    public Reply(ConsoleOutput output, Config config)
    {
        _output = output;
        _config = config;
    }

    public Origin Origin { get; private set; }

    /// <summary>For <see cref="Origin.Control"/>, the key of the button, pin or timer.</summary>
    public ConfigKey Control { get; private set; }

    /// <summary>Whether a command has begun and still lacks its final line.</summary>
    public bool IsOpen { get; private set; }

    public bool HasFailed { get; private set; }

    /// <summary>How many console commands have ended in an error.</summary>
    public int ConsoleErrors { get; private set; }

    /// <summary>The fields so far, to add several from one template.</summary>
    public TextBuffer Fields => _fields;

    public void Begin(Origin origin, ConfigKey control = ConfigKey.None)
    {
        Origin = origin;
        Control = control;
        IsOpen = true;
        HasFailed = false;
        _fields.Clear();
    }

    /// <summary>From now on, each final line becomes a detail line of the open command.</summary>
    public void BeginNested() => _isNested = true;

    /// <summary>Returns to the outer command.</summary>
    public void EndNested()
    {
        _isNested = false;
        Begin(Origin, Control);
    }

    /// <summary>Sends the final line: "ok" with the fields, unless the command failed or left its reply to a job.</summary>
    public void End()
    {
        if (IsOpen && Origin != Origin.Startup)
        {
            BeginFinalLine().Add('o').Add('k').Add(_fields.Bytes, 0, _fields.Length);
        }

        IsOpen = false;
        _output.EndLine();
    }

    /// <summary>Leaves the final line to the job that the command started.</summary>
    public void Defer() => IsOpen = false;

    /// <summary>
    /// Begins the error line with an <see cref="ErrorCode"/> and a template. No device may be called after this.
    /// </summary>
    public TextBuffer Fail(string code, string template)
    {
        if (!IsOpen)
        {
            return _discarded.Format(template);
        }

        IsOpen = false;
        HasFailed = true;
        if (Origin == Origin.Console && !_isNested)
        {
            ConsoleErrors++;
        }

        return BeginFinalLine().Add(Error).Add(code).Add(' ').Format(template);
    }

    /// <summary>Begins a detail line, which the next line ends. An event has no details.</summary>
    public TextBuffer Detail() => Origin == Origin.Console ? _output.BeginDetail() : _discarded;

    /// <summary>Begins an event, which the next line ends.</summary>
    public TextBuffer Event() => _output.BeginEvent();

    /// <summary>Begins a field; add its value to the result.</summary>
    public TextBuffer Field(string key) => _fields.Add(' ').Add(key).Add('=');

    public void Number(string key, int value, int decimals = 0) => Field(key).AddNumber(value, decimals);

    public void Unsigned(string key, uint value) => Field(key).AddNumber(value);

    public void Choice(string key, NameList? names, int value) => Field(key).AddChoice(names, value);

    public void Word(string key, string value) => Field(key).AddValue(value);

    public void Text(string key, byte[] buffer, int offset, int count) => Field(key).AddValue(buffer, offset, count);

    public void Hex(string key, byte[] buffer, int offset, int count)
    {
        TextBuffer field = Field(key);
        for (int index = 0; index < count; index++)
        {
            field.AddHex(buffer[offset + index], 2);
        }

        if (count == 0)
        {
            field.Add('"').Add('"');
        }
    }

    public void Version(string key, int major, int minor, int patch = -1)
    {
        TextBuffer field = Field(key).AddNumber(major);
        if (minor >= 0)
        {
            field.Add('.').AddNumber(minor);
        }

        if (patch >= 0)
        {
            field.Add('.').AddNumber(patch);
        }
    }

    public void Dump(int address, byte[] buffer, int offset, int count)
    {
        for (int done = 0; done < count; done += DumpLineBytes)
        {
            int lineBytes = Numbers.Min(count - done, DumpLineBytes);
            Detail().AddHex((uint)(address + done), 8).Add(':').AddSpacedHex(buffer, offset + done, lineBytes);
        }

        _output.EndLine();
    }

    private TextBuffer BeginFinalLine()
    {
        if (_isNested)
        {
            return Detail();
        }

        if (Origin == Origin.Console)
        {
            return _output.BeginLine();
        }

        TextBuffer line = _output.BeginEvent();
        if (Origin == Origin.Startup)
        {
            return line.Add(StartupLabel);
        }

        if (!Bindings.IsButton(Control))
        {
            return line.Add(_config.NameOf(Control)).Add(' ');
        }

        line.Add(ButtonLabel).AddNumber(Bindings.ButtonOf(Control) + 1).Add(' ');
        return line.AddChoice(Bindings.PressNames, (int)Bindings.PressOf(Control)).Add(' ');
    }
}
