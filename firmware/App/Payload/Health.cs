using ThermalBridge.App.Platform;

namespace ThermalBridge.App.Payload;

/// <summary>The payload's state in a word, for a light or a heartbeat.</summary>
internal sealed class Health
{
    private readonly CoreSlot _core;
    private readonly CameraSlot _camera;
    private readonly SettingsKeeper _settings;
    private readonly FaultLog _faults;

    public Health(CoreSlot core, CameraSlot camera, SettingsKeeper settings, FaultLog faults)
    {
        _core = core;
        _camera = camera;
        _settings = settings;
        _faults = faults;
    }

    public bool HasFault =>
        _core.State == LinkState.Lost || _camera.State == LinkState.Lost || _settings.IsFileDamaged || _faults.HasRecentFault;

    public bool IsSearching => _camera.State == LinkState.Searching || (_core.State == LinkState.Searching && !IsCameraAlone);

    /// <summary>Whether this is a snapshot box on which no core has turned up.</summary>
    private bool IsCameraAlone => _camera.State == LinkState.Ready && _core.Device == null;
}
