namespace ThermalBridge.App;

/// <summary>The answer to the command being served. It sees to it that each command gets exactly one final line.</summary>
internal sealed class Reply : IReport
{
    private const int DumpLineBytes = 16;

    private static readonly string Error = "err ";
    private static readonly string ButtonLabel = "button ";

    private readonly NameList _codes = new("syntax|unknown|range|unsupported|confirm|busy|timeout|corrupt|device|storage|cancelled");
    private readonly NameList _origins = new("console|startup|mavlink|interval|motion|trigger");
    private readonly HostOutput _output;
    private readonly TraceWriter _trace;

    // Fields are collected apart from the output, because trace lines and events may come between them.
    private readonly TextBuffer _fields = new(768);
    private readonly TextBuffer _discarded = new(0);

    /// <summary>While set, each final line becomes a detail line of an outer command.</summary>
    public bool IsNested;

    public Origin Origin;

    /// <summary>Whether a command has begun and still lacks its final line.</summary>
    public bool IsOpen;

    public bool HasFailed;

    /// <summary>How many console commands have ended in an error.</summary>
    public int ConsoleErrors;

    public Reply(HostOutput output, TraceWriter trace)
    {
        _output = output;
        _trace = trace;
    }

    /// <summary>The fields so far, to add several from one template.</summary>
    public TextBuffer Fields => _fields;

    public void Begin(Origin origin)
    {
        Origin = origin;
        IsOpen = true;
        HasFailed = false;
        _trace.IsInCommand = origin == Origin.Console;
        _fields.Clear();
    }

    /// <summary>Sends the final line: "ok" with the fields, unless the command failed or left its reply to a job.</summary>
    public void End()
    {
        if (IsOpen && Origin != Origin.Startup)
        {
            BeginFinalLine().Add('o').Add('k').Add(_fields.Bytes, 0, _fields.Length);
        }

        IsOpen = false;
        _trace.IsInCommand = false;
        _output.EndLine();
    }

    /// <summary>Leaves the final line to the job that the command started.</summary>
    public void Defer() => IsOpen = false;

    /// <summary>Begins the error line with a template, to be completed through the result. Nothing may talk to a device after this.</summary>
    public TextBuffer Fail(ErrorCode code, string template)
    {
        if (!IsOpen)
        {
            return _discarded.Format(template);
        }

        IsOpen = false;
        HasFailed = true;
        ConsoleErrors += Origin == Origin.Console && !IsNested ? 1 : 0;
        return BeginFinalLine().Add(Error).AddChoice(_codes, (int)code).Add(' ').Format(template);
    }

    /// <summary>Begins a detail line, which the next line ends. An event has no details.</summary>
    public TextBuffer Detail() => Origin == Origin.Console ? _output.BeginDetail() : _discarded;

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
            int rest = count - done;
            Detail().AddHex((uint)(address + done), 8).Add(':').AddSpacedHex(buffer, offset + done, rest < DumpLineBytes ? rest : DumpLineBytes);
        }

        _output.EndLine();
    }

    private TextBuffer BeginFinalLine()
    {
        if (IsNested)
        {
            return Detail();
        }

        if (Origin == Origin.Console)
        {
            return _output.BeginLine();
        }

        TextBuffer line = _output.BeginEvent();
        int binding = Origin - Origin.Button1Short;
        return binding < 0
            ? line.AddChoice(_origins, (int)Origin).Add(' ')
            : line.Add(ButtonLabel).AddNumber((binding / Button.PressKinds) + 1).Add(' ').AddChoice(Button.PressNames, binding % Button.PressKinds).Add(' ');
    }
}
