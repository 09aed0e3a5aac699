namespace ThermalBridge.App;

/// <summary>The commands that go to the core, or after "camera" to the camera, and those that choose the two.</summary>
internal sealed class DeviceCommands : ICommandHandler
{
    /// <summary>The firmware's version, as "info" gives it.</summary>
    public static readonly string Version = "0.1.0";

    private static readonly string Identity = " bridge=% board=";
    private static readonly string Activity = " job=% faults=%";
    private static readonly string InfoName = "info";
    private static readonly string OrCommands = " or a command: info|status|list|get|set|do|raw|bridge";

    private readonly VendorCommands _vendor = new();
    private readonly Services _services;
    private readonly PassThrough _passThrough;

    public DeviceCommands(Services services, PassThrough passThrough)
    {
        _services = services;
        _passThrough = passThrough;
        Dispatcher dispatcher = services.Dispatcher;
        dispatcher.Add(this, Verb.Core, 0, 1, "core [NAME|auto|none]: choose or show the thermal core's driver");
        dispatcher.Add(this, Verb.Camera, 0, Dispatcher.Any, "camera [vc0706|none|COMMAND]: choose the snapshot camera, or send it info status list get set do raw bridge");
        dispatcher.Add(this, Verb.Info, 0, 0, "info: model, serial number and versions");
        dispatcher.Add(this, Verb.Status, 0, 0, "status: link health and error counts");
        dispatcher.Add(this, Verb.List, 0, 0, "list: the vendor's own commands, in the vendor's units");
        dispatcher.Add(this, Verb.Get, 1, Dispatcher.Any, "get NAME [ARGS...]: read one of them");
        dispatcher.Add(this, Verb.Set, 1, Dispatcher.Any, "set NAME VALUE...: change one of them");
        dispatcher.Add(this, Verb.Do, 1, Dispatcher.Any, "do NAME [ARGS...]: run one of them");
        dispatcher.Add(this, Verb.Raw, 1, Dispatcher.Any, "raw HEX...: send bytes as they are, and show the answer");
        dispatcher.Add(this, Verb.Bridge, 0, 1, "bridge [BAUD]: pass the UART through for a vendor's tool; leave with +++ between 1 s silences");
    }

    public void Run(Verb verb, Words words, Reply reply)
    {
        DeviceSlot slot = verb == Verb.Camera ? _services.Camera : _services.Core;
        if (verb == Verb.Camera && _services.Dispatcher.Find(words, 1) is >= Verb.Info and <= Verb.Bridge)
        {
            words.Shift();
            verb = _services.Dispatcher.Check(words);
        }

        switch (verb)
        {
            case Verb.Core or Verb.Camera:
                Choose(verb, slot, words, reply);
                break;
            case Verb.Info:
                Info(slot, reply);
                break;
            case Verb.Status:
                ShowStatus(slot, reply);
                break;
            case Verb.List:
                VendorCommands.List(slot, reply);
                break;
            case Verb.Get or Verb.Set or Verb.Do:
                _vendor.Run(slot, verb == Verb.Get ? Traits.Get : verb == Verb.Set ? Traits.Set : Traits.Do, words, reply);
                break;
            case Verb.Raw:
                _vendor.Raw(slot, words, reply);
                break;
            case Verb.Bridge:
                _passThrough.Open(slot, words, reply);
                break;
        }
    }

    private void Info(DeviceSlot slot, Reply reply)
    {
        reply.Fields.Format(Identity).With(Version).AddValue(_services.Board.Name);
        Device? device = slot.State == LinkState.None ? null : slot.Acquire(reply);
        slot.ReportName(reply);
        if (device != null)
        {
            slot.Conclude(device.Describe(reply), InfoName, reply);
        }
    }

    private void ShowStatus(DeviceSlot slot, Reply reply)
    {
        slot.Confirm();
        slot.ReportHealth(reply);
        if (slot == _services.Core)
        {
            _services.Camera.ReportName(reply);
        }

        reply.Fields.Format(Activity).With(_services.Jobs.CurrentName).With(_services.Faults);
    }

    private void Choose(Verb verb, DeviceSlot slot, Words words, Reply reply)
    {
        if (words.Count == 1)
        {
            (slot as CoreSlot)?.SearchIfNeverTried();
        }
        else if (!words.TryName(1, slot.Names, out int choice))
        {
            ArgumentReader.RefuseName(words, 1, slot.Name, reply).AddNames(slot.Names).Add(verb == Verb.Camera ? OrCommands : string.Empty);
        }
        else if (words.Count > 2)
        {
            _services.Dispatcher.RefuseUsage(verb);
        }
        else if (slot.Select(choice, reply) && slot.State != LinkState.None)
        {
            slot.Find(reply);
        }

        slot.ReportName(reply);
    }
}
