namespace ThermalBridge.App;

/// <summary>
/// The console's "selftest": runs a short script for the attached core with the trace on. It writes no flash,
/// and changes only what it can put back. Each line's comment is the ruling that its bytes confirm or refute.
/// </summary>
internal sealed class SelfTest : ICommandHandler
{
    // Each script starts with the first letters of its drivers' names.
    private static readonly string[] Scripts =
    {
        "tm5x\ninfo # versions: 05 01 12 is 5.1.12\nget ready # sent as 7C 14, answered as 7D 06\nget detail # read with flag 01\n"
            + "set brightness 76 # framed by size: 4C FF FF\nset shutter-interval 11 # subclass 05\nset palette 1 # reads back within 1 s\n",
        "lgc6122\ninfo # a frame is its count + 4\nget fpa-temp # low byte first, signed\nset brightness 200 # a sum, not XOR\n"
            + "set contrast 200 # answered as 20 or 21\nset zoom 15 # 6B 00 55 00 14 02 A9 01\nget reticle-position # X, Y, low byte first\nget sync-rate # byte unused\n",
        "astir2\nget sensor # must match the label\nget config # 34 bytes, no Done\nset histogram-crop 2329 # order of pairs\n"
            + "set contrast 64 # SPI checksum 76 40 00 00\nset palette 1 # black hot\nget temperature-code # low byte first\n",
        "vdcmd\nget chip # 53 52, status at 02 00\nget agc-level # id 05\nget detector-temperature # length 02\nget shutter # 01 is open\n"
            + "set reflected-temperature 301 # 01 2D\nset palette 11 # black hot\nget line 0 0 3 90 # X2, Y2; 1/16 K\n",
    };

    private static readonly string Skipped = "skipped: this core lacks it, or cannot say what to put back";
    private static readonly string Summary = " passed=% skipped=%";
    private static readonly string Failed = "% of % checks failed; see the report above";

    private readonly Services _services;
    private int _passed;
    private int _skipped;
    private int _failed;

    public SelfTest(Services services)
    {
        _services = services;
        services.Dispatcher.Add(this, Verb.SelfTest, 0, 0, "selftest: try the core without touching its flash, and show the bytes");
    }

    public void Run(Verb verb, Words words, Reply reply)
    {
        Device? core = _services.Core.Acquire(reply);
        if (core == null || !_services.Core.Conclude(core.Ping(), core.Name, reply))
        {
            return;
        }

        Origin origin = reply.Origin;
        bool wasTracing = _services.Trace.IsOn;
        _passed = _skipped = _failed = 0;
        _services.Trace.IsOn = reply.IsNested = true;
        try
        {
            RunScript(ScriptFor(core.Name), core, origin, words, reply);
        }
        finally
        {
            _services.Trace.IsOn = wasTracing;
            reply.IsNested = false;
            reply.Begin(origin);
        }

        if (_failed > 0)
        {
            reply.Fail(ErrorCode.Device, Failed).With(_failed).With(_failed + _passed);
        }
        else
        {
            reply.Fields.Format(Summary).With(_passed).With(_skipped);
        }
    }

    private static string ScriptFor(string driverName)
    {
        foreach (string script in Scripts)
        {
            int same = 0;
            while (same < driverName.Length && script[same] == driverName[same])
            {
                same++;
            }

            if (script[same] == '\n')
            {
                return script;
            }
        }

        return string.Empty;
    }

    private void RunScript(string script, Device core, Origin origin, Words words, Reply reply)
    {
        int index = 0;
        while (index < script.Length && script[index++] != '\n')
        {
            // Past the name.
        }

        while (index < script.Length && _services.Core.State == LinkState.Ready)
        {
            // The reply's own buffer is free until the step begins.
            TextBuffer line = reply.Fields.Clear();
            for (; script[index] != '\n'; index++)
            {
                line.Add(script[index]);
            }

            index++;
            words.Load(line.Bytes, 0, line.Length);
            reply.Detail().Add(line.Bytes, 0, line.Length);
            reply.Begin(origin);
            _services.Core.Prepare();
            if (RunStep(core, words, reply))
            {
                _failed += reply.HasFailed ? 1 : 0;
                _passed += reply.HasFailed ? 0 : 1;
            }
            else
            {
                _skipped++;
                reply.Defer();
                reply.Detail().Add(Skipped);
            }

            reply.End();
        }
    }

    /// <summary>Returns false if the step cannot be done on this core.</summary>
    private bool RunStep(Device core, Words words, Reply reply)
    {
        int row = RowHelp.Find(core.Commands, words, 1);
        if (row != RowHelp.NoRow && core.Commands.Has(row, Traits.Unsupported))
        {
            return false;
        }

        if (words.Count != 3 || !words.TryNumber(2, false, out int value))
        {
            _services.Dispatcher.Run(words);
            return true;
        }

        // Straight to the driver, so that the change is not remembered as the user's choice.
        Status status = core.GetRow(row, out int before);
        if (status == Status.NotKnown)
        {
            return false;
        }

        if (status == Status.Ok)
        {
            status = core.PutRow(row, Traits.Set, value);
            Status restored = core.PutRow(row, Traits.Set, before);
            status = status == Status.Ok ? restored : status;
        }

        _services.Core.Conclude(status, core.Commands.Name(row), reply);
        return true;
    }
}
