namespace ThermalBridge.App;

/// <summary>The commands about the console itself.</summary>
internal sealed class SessionCommands
{
    private static readonly string EchoName = "echo";
    private static readonly string TraceName = "trace";

    private readonly Services _services;

    public SessionCommands(Services services)
    {
        _services = services;
        Dispatcher dispatcher = services.Dispatcher;
        dispatcher.Add("cancel: end the running snapshot or transfer", 0, 0, services.Jobs.Cancel);
        dispatcher.Add("trace [on|off]: show the bytes that commands exchange with a device", 0, 1, (words, reply) => _services.Trace.IsOn = Switch(TraceName, _services.Trace.IsOn, words, reply));
        dispatcher.Add("echo [on|off]: show what is typed, for a terminal that does not", 0, 1, (words, reply) => _services.Reader.Echoes = Switch(EchoName, _services.Reader.Echoes, words, reply));
        dispatcher.Add("help [COMMAND]: this list, or one line of it", 0, 1, Help);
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

        RowHelp.Describe(device.Commands, row, reply.Detail());
        return true;
    }

    private void Help(Words words, Reply reply)
    {
        Dispatcher dispatcher = _services.Dispatcher;
        Command? command = dispatcher.Find(words, 1);
        if (words.Count == 1)
        {
            dispatcher.ListAll();
        }
        else if (command != null)
        {
            reply.Detail().Add(command.Help);
        }
        else if (!DescribeRow(_services.Core.Device, words, reply) && !DescribeRow(_services.Camera.Device, words, reply))
        {
            dispatcher.RefuseName(words, 1);
        }
    }
}
