using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>Chooses the core and the camera, and sends a command to the core, or after "camera" to the camera.</summary>
internal sealed class DeviceCommands
{
    private static readonly string OrCommands = " or a command: info|status|list|get|set|do|choices|forget|raw|bridge|selftest";

    private readonly CoreSlot _core;
    private readonly CameraSlot _camera;
    private readonly Config _config;
    private readonly CommandList _commands;
    private readonly Refusals _refusals;
    private readonly DeviceReports _reports;
    private readonly VendorCommands _vendor;
    private readonly SelfTest _selfTest;
    private readonly ConsoleSession _session;

    public DeviceCommands(
        CoreSlot core,
        CameraSlot camera,
        Config config,
        CommandList commands,
        Refusals refusals,
        DeviceReports reports,
        VendorCommands vendor,
        SelfTest selfTest,
        ConsoleSession session)
    {
        _core = core;
        _camera = camera;
        _config = config;
        _commands = commands;
        _refusals = refusals;
        _reports = reports;
        _vendor = vendor;
        _selfTest = selfTest;
        _session = session;
    }

    public void Run(Verb verb, Words words, Reply reply)
    {
        DeviceSlot slot = verb == Verb.Camera ? _camera : _core;
        if (verb == Verb.Camera && _commands.Find(words, 1) is >= Verb.Info and <= Verb.SelfTest)
        {
            words.Shift();
            verb = _commands.Check(words, reply);
        }

        switch (verb)
        {
            case Verb.Core or Verb.Camera:
                Choose(verb, slot, words, reply);
                break;
            case Verb.Info:
                _reports.Info(slot, reply);
                break;
            case Verb.Status:
                _reports.Status(slot, reply);
                break;
            case Verb.List:
                _vendor.List(slot, reply);
                break;
            case Verb.Get:
                _vendor.Run(slot, Traits.Get, words, reply);
                break;
            case Verb.Set:
                _vendor.Run(slot, Traits.Set, words, reply);
                break;
            case Verb.Do:
                _vendor.Run(slot, Traits.Do, words, reply);
                break;
            case Verb.Choices:
                ChoiceCommands.List(slot, reply);
                break;
            case Verb.Forget:
                ChoiceCommands.Forget(slot, reply);
                break;
            case Verb.Raw:
                _vendor.Raw(slot, words, reply);
                break;
            case Verb.Bridge when _session.PassThrough == null:
                ConsoleJobs.RefuseWithoutConsole(reply);
                break;
            case Verb.Bridge:
                _session.PassThrough.Open(slot, words, reply);
                break;
            case Verb.SelfTest:
                _selfTest.Run(slot, words, reply);
                break;
        }
    }

    private void Choose(Verb verb, DeviceSlot slot, Words words, Reply reply)
    {
        NameList names = _config.ValueNames(slot.Key)!;
        if (words.Count == 1)
        {
            (slot as CoreSlot)?.SearchIfNeverTried();
        }
        else if (!words.TryName(1, names, out int value))
        {
            TextBuffer message = ArgumentReader.RefuseName(words, 1, slot.Name, reply).AddNames(names);
            message.Add(verb == Verb.Camera ? OrCommands : string.Empty);
        }
        else if (words.Count > 2)
        {
            _commands.RefuseUsage(verb, reply);
        }
        else if (_refusals.Check(slot.Select(value), slot, reply, value) && slot.State != LinkState.None)
        {
            _refusals.Check(slot.Find(), slot, reply);
        }

        _reports.AddName(slot, reply);
    }
}
