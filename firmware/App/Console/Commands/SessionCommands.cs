using ThermalBridge.App.Payload;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>The commands about the console itself.</summary>
internal sealed class SessionCommands
{
    private static readonly string EchoName = "echo";
    private static readonly string TraceName = "trace";
    private static readonly string TryHelp = "'caps' shows what this core has, and 'list' its vendor's own commands";

    private readonly CommandList _commands;
    private readonly ConsoleJobs _jobs;
    private readonly TraceWriter _trace;
    private readonly ConsoleOutput _output;
    private readonly DeviceSlot _core;
    private readonly DeviceSlot _camera;

    public SessionCommands(
        CommandList commands, ConsoleJobs jobs, TraceWriter trace, ConsoleOutput output, DeviceSlot core, DeviceSlot camera)
    {
        _commands = commands;
        _jobs = jobs;
        _trace = trace;
        _output = output;
        _core = core;
        _camera = camera;
    }

    public void Run(Verb verb, Words words, Reply reply)
    {
        switch (verb)
        {
            case Verb.Cancel:
                _jobs.Cancel(reply);
                break;
            case Verb.Trace:
                _trace.IsOn = Switch(TraceName, _trace.IsOn, words, reply);
                break;
            case Verb.Echo:
                _output.Echoes = Switch(EchoName, _output.Echoes, words, reply);
                break;
            case Verb.Help when words.Count == 1:
                ListCommands(reply);
                break;
            default:
                Explain(words, reply);
                break;
        }
    }

    private static bool Switch(string name, bool isOn, Words words, Reply reply)
    {
        if (words.Count > 1 && ArgumentReader.Name(words, 1, name, NameList.OffOn, reply, out int value))
        {
            isOn = value != 0;
        }

        reply.Choice(name, NameList.OffOn, isOn ? 1 : 0);
        return isOn;
    }

    private static bool DescribeRow(Device? device, Words words, Reply reply)
    {
        int row = device == null ? RowHelp.NoRow : RowHelp.Find(device.Commands, words, 1);
        if (row == RowHelp.NoRow || device!.Commands.Has(row, Traits.Unsupported))
        {
            return false;
        }

        RowHelp.Describe(device, row, reply.Detail());
        return true;
    }

    private void ListCommands(Reply reply)
    {
        for (Verb verb = 0; verb < Verb.Count; verb++)
        {
            reply.Detail().Add(_commands.HelpOf(verb));
        }

        reply.Detail().Add(TryHelp);
    }

    private void Explain(Words words, Reply reply)
    {
        Verb verb = _commands.Find(words, 1);
        if (verb != Verb.None)
        {
            reply.Detail().Add(_commands.HelpOf(verb));
        }
        else if (!DescribeRow(_core.Device, words, reply) && !DescribeRow(_camera.Device, words, reply))
        {
            _commands.RefuseName(words, 1, reply);
        }
    }
}
