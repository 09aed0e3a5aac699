using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Payload;

/// <summary>Takes changed settings into use, and stores them together with the remembered vendor choices.</summary>
internal sealed class SettingsKeeper
{
    private readonly Config _config;
    private readonly CoreSlot _core;
    private readonly CameraSlot _camera;
    private readonly ISerialPort? _coreUart;
    private ConfigKey _leftOut = ConfigKey.None;
    private int _leftOutChoice;

    public SettingsKeeper(Config config, SettingsFile? file, CoreSlot core, CameraSlot camera, ISerialPort? coreUart)
    {
        _config = config;
        File = file;
        _core = core;
        _camera = camera;
        _coreUart = coreUart;
    }

    /// <summary>Null on a board without storage.</summary>
    public SettingsFile? File { get; }

    /// <summary>True from finding the stored settings unreadable until the next save.</summary>
    public bool IsFileDamaged { get; private set; }

    public void NoteDamagedFile() => IsFileDamaged = true;

    /// <summary>Does without the core or the camera for this run. A save keeps the choice that its key had.</summary>
    public void LeaveOut(ConfigKey device)
    {
        _leftOut = device;
        _leftOutChoice = _config[device];
        _config[device] = ConfigKeys.NoDevice;
    }

    /// <summary>The device that a key is about. Those about neither count as the core's.</summary>
    public DeviceSlot SlotOf(ConfigKey key) => key == ConfigKey.Camera ? _camera : _core;

    /// <summary>Does the part of a change that can be refused, before the value is stored.</summary>
    public Refusal Admit(ConfigKey key, int value) => key switch
    {
        // Emptying a slot that is empty would only drop its stored vendor choices.
        _ when key == _leftOut && value == ConfigKeys.NoDevice && SlotOf(key).State == LinkState.None => Refusal.None,
        ConfigKey.Core => _core.Select(value),
        ConfigKey.Camera => _camera.Select(value),
        ConfigKey.CoreInvert => Invert(value != 0),
        _ => Refusal.None,
    };

    /// <summary>Tells whoever keeps a copy of a key that has been stored. The other keys are read afresh each time.</summary>
    public void Apply(ConfigKey key)
    {
        if (PictureKeys.Includes(key))
        {
            _core.Request(key);
            _core.Prepare();
        }
        else if (key == ConfigKey.CoreBaud)
        {
            _core.ApplyRate();
        }
        else if (key == ConfigKey.Motion)
        {
            _camera.Configure();
            BringUp(_camera);
        }
        else if (key >= ConfigKey.FirstVendorKey)
        {
            _core.Configure();
            _camera.Configure();
            if (_config.Has(key, OptionTable.BringsUp))
            {
                BringUp(_core);
            }
        }
    }

    public Refusal Save()
    {
        SettingsFile? file = File;
        if (file == null)
        {
            return Refusal.NoStorage;
        }

        if (!file.BeginSave())
        {
            return Refusal.NotWritten;
        }

        for (int position = 0; position < _config.Count; position++)
        {
            ConfigKey key = _config.KeyAt(position);
            TextBuffer line = file.BeginLine().Add(_config.NameOf(key)).Add(' ');
            if (key == _leftOut && _config[key] == ConfigKeys.NoDevice)
            {
                line.AddChoice(_config.ValueNames(key), _leftOutChoice);
            }
            else
            {
                _config.AddValue(key, line, false);
            }

            file.EndLine();
        }

        SaveChoices(_core, file);
        SaveChoices(_camera, file);
        if (!file.Commit())
        {
            return Refusal.NotWritten;
        }

        IsFileDamaged = false;
        return Refusal.None;
    }

    private static void SaveChoices(DeviceSlot slot, SettingsFile file)
    {
        for (int entry = ChoiceLines.First(slot); entry != Choice.None; entry = ChoiceLines.Next(slot, entry))
        {
            TextBuffer line = ChoiceLines.AddVerb(slot, entry, file.BeginLine()).Add(' ').Add(slot.Owner!.Name);
            ChoiceLines.AddRow(slot, entry, line);
            file.EndLine();
        }
    }

    private static void BringUp(DeviceSlot slot)
    {
        if (slot.Owner is { BringUpName: not null } owner)
        {
            slot.Wanted.RequestBringUp(owner);
            if (slot.State == LinkState.Ready)
            {
                slot.Prepare();
            }
        }
    }

    private Refusal Invert(bool isInverted)
    {
        bool isDone = _coreUart is IInvertible uart ? uart.TrySetInverted(isInverted) : !isInverted;
        return isDone ? Refusal.None : Refusal.NoInversion;
    }
}
