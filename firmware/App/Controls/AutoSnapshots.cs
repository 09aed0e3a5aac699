using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using ThermalBridge.Vc0706;

namespace ThermalBridge.App.Controls;

/// <summary>Asks for snapshots on an interval and when the camera sees motion.</summary>
internal sealed class AutoSnapshots
{
    private readonly Config _config;
    private readonly CameraSlot _camera;
    private readonly IClock _clock;
    private readonly ActionQueue _actions;
    private int _periodMs;
    private int _lastDueMs;

    public AutoSnapshots(Config config, CameraSlot camera, ActionQueue actions, IClock clock)
    {
        _config = config;
        _camera = camera;
        _clock = clock;
        _actions = actions;
    }

    public void Poll()
    {
        Config config = _config;
        Vc0706Camera? camera = _camera.Camera;
        if (camera != null && config[ConfigKey.Motion] != 0 && camera.TakeMotion())
        {
            _actions.AddOnce(ConfigKey.Motion);
        }

        int periodMs = config[ConfigKey.IntervalSeconds] * 1000;
        if (periodMs != _periodMs)
        {
            _periodMs = periodMs;
            _lastDueMs = _clock.NowMs;
            _actions.Remove(ConfigKey.IntervalSeconds);
        }

        int waitedMs = periodMs == 0 ? -1 : _clock.NowMs - _lastDueMs;
        if (waitedMs >= periodMs)
        {
            // The beat does not drift, and beats that were missed are not made up for.
            _lastDueMs += waitedMs - (waitedMs % periodMs);
            _actions.AddOnce(ConfigKey.IntervalSeconds);
        }
    }
}
