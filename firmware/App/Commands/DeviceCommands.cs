namespace ThermalBridge.App;

/// <summary>The commands that go to the core, or after "camera" to the camera, and those that choose the two.</summary>
internal sealed class DeviceCommands
{
    /// <summary>The firmware's version, as "info" gives it.</summary>
    public static readonly string Version = "0.1.0";

    private static readonly string VersionKey = "bridge";
    private static readonly string BoardKey = "board";
    private static readonly string JobKey = "job";
    private static readonly string FaultsKey = "faults";
    private static readonly string InfoName = "info";
    private static readonly string OrCommands = " or a command: ";

    private readonly NameList _forCamera = new("info|status|list|get|set|do|raw|bridge");
    private readonly VendorCommands _vendor = new();
    private readonly Services _services;
    private readonly PassThrough _passThrough;
    private DeviceSlot _target;

    public DeviceCommands(Services services, PassThrough passThrough)
    {
        _services = services;
        _passThrough = passThrough;
        _target = services.Core;
        Dispatcher dispatcher = services.Dispatcher;
        dispatcher.Add("info: model, serial number and versions", 0, 0, Info);
        dispatcher.Add("status: link health and error counts", 0, 0, ShowStatus);
        dispatcher.Add("core [NAME|auto|none]: choose or show the thermal core's driver", 0, 1, Core);
        dispatcher.Add("camera [vc0706|none|COMMAND]: choose the snapshot camera, or send it info status list get set do raw bridge", 0, Command.Any, Camera);
        dispatcher.Add("list: the vendor's own commands, in the vendor's units", 0, 0, (words, reply) => VendorCommands.List(_target, reply));
        dispatcher.Add("get NAME [ARGS...]: read one of them", 1, Command.Any, (words, reply) => _vendor.Run(_target, Traits.Get, words, reply));
        dispatcher.Add("set NAME VALUE...: change one of them", 1, Command.Any, (words, reply) => _vendor.Run(_target, Traits.Set, words, reply));
        dispatcher.Add("do NAME [ARGS...]: run one of them", 1, Command.Any, (words, reply) => _vendor.Run(_target, Traits.Do, words, reply));
        dispatcher.Add("raw HEX...: send bytes as they are, and show the answer", 1, Command.Any, (words, reply) => _vendor.Raw(_target, words, reply));
        dispatcher.Add("bridge [BAUD]: pass the UART through for a vendor's tool; leave with +++ between 1 s silences", 0, 1, (words, reply) => _passThrough.Open(_target, words, reply));
        _ = new SelfTest(services);
    }

    private void Info(Words words, Reply reply)
    {
        reply.Word(VersionKey, Version);
        reply.Word(BoardKey, _services.Board.Name);
        Device? device = _target.State == LinkState.None ? null : _target.Acquire(reply);
        _target.ReportName(reply);
        if (device != null)
        {
            _target.Conclude(device.Describe(reply), InfoName, reply);
        }
    }

    private void ShowStatus(Words words, Reply reply)
    {
        _target.Confirm();
        _target.ReportHealth(reply);
        if (_target == _services.Core)
        {
            _services.Camera.ReportName(reply);
        }

        reply.Word(JobKey, _services.Jobs.CurrentName);
        reply.Number(FaultsKey, _services.Faults);
    }

    private void Core(Words words, Reply reply)
    {
        CoreSlot slot = _services.Core;
        if (words.Count == 1)
        {
            slot.SearchIfNeverTried();
        }
        else if (!ArgumentReader.Name(words, 1, slot.Name, slot.Names, reply, out int choice) || !slot.Select(choice, reply)
            || (slot.State != LinkState.None && slot.Find(reply) == null))
        {
            return;
        }

        slot.ReportName(reply);
    }

    private void Camera(Words words, Reply reply)
    {
        CameraSlot slot = _services.Camera;
        int choice = 0;
        if (words.Count > 1 && words.TryName(1, _forCamera, out _))
        {
            words.Shift();
            RunOn(slot, words);
        }
        else if (words.Count > 1 && !words.TryName(1, slot.Names, out choice))
        {
            ArgumentReader.RefuseName(words, 1, slot.Name, reply).AddNames(slot.Names).Add(OrCommands).AddNames(_forCamera);
        }
        else if (words.Count > 2)
        {
            _services.Dispatcher.RefuseUsage(words);
        }
        else if (words.Count == 1 || slot.Select(choice, reply))
        {
            slot.ReportName(reply);
        }
    }

    private void RunOn(DeviceSlot slot, Words words)
    {
        _target = slot;
        try
        {
            _services.Dispatcher.Run(words);
        }
        finally
        {
            _target = _services.Core;
        }
    }
}
