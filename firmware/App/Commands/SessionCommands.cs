namespace ThermalBridge.App;

/// <summary>The commands about the console itself.</summary>
internal sealed class SessionCommands : ICommandHandler
{
    private static readonly string EchoName = "echo";
    private static readonly string TraceName = "trace";

    private readonly Services _services;

    public SessionCommands(Services services)
    {
        _services = services;
        Dispatcher dispatcher = services.Dispatcher;
        dispatcher.Add(this, Verb.Cancel, 0, 0, "cancel: end the running snapshot or transfer");
        dispatcher.Add(this, Verb.Trace, 0, 1, "trace [on|off]: show the bytes that commands exchange with a device");
        dispatcher.Add(this, Verb.Echo, 0, 1, "echo [on|off]: show what is typed, for a terminal that does not");
        dispatcher.Add(this, Verb.Help, 0, 1, "help [COMMAND]: this list, or one line of it");
    }

    public void Run(Verb verb, Words words, Reply reply)
    {
        switch (verb)
        {
            case Verb.Cancel:
                _services.Jobs.Cancel(reply);
                break;
            case Verb.Trace:
                Switch(TraceName, ref _services.Trace.IsOn, words, reply);
                break;
            case Verb.Echo:
                Switch(EchoName, ref _services.Reader.Echoes, words, reply);
                break;
            default:
                Help(words, reply);
                break;
        }
    }

    private static void Switch(string name, ref bool isOn, Words words, Reply reply)
    {
        if (words.Count > 1 && ArgumentReader.Name(words, 1, name, NameList.OffOn, reply, out int value))
        {
            isOn = value != 0;
        }

        reply.Choice(name, NameList.OffOn, isOn ? 1 : 0);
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
        Verb verb = dispatcher.Find(words, 1);
        if (words.Count == 1 || verb != Verb.None)
        {
            dispatcher.ShowHelp(verb);
        }
        else if (!DescribeRow(_services.Core.Device, words, reply) && !DescribeRow(_services.Camera.Device, words, reply))
        {
            dispatcher.RefuseName(words, 1);
        }
    }
}
