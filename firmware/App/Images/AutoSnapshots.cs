using ThermalBridge.Vc0706;

namespace ThermalBridge.App;

/// <summary>Asks for snapshots on an interval and when the camera sees motion.</summary>
internal sealed class AutoSnapshots
{
    private readonly Services _services;
    private readonly ActionQueue _actions;
    private int _periodMs;
    private int _lastDueMs;

    public AutoSnapshots(Services services, ActionQueue actions)
    {
        _services = services;
        _actions = actions;
    }

    public void Poll()
    {
        Config config = _services.Config;
        Vc0706Camera? camera = _services.Camera.Camera;
        if (camera != null && config[ConfigKey.Motion] != 0 && camera.TakeMotion())
        {
            _actions.AddOnce(Origin.Motion);
        }

        int periodMs = config[ConfigKey.IntervalSeconds] * 1000;
        if (periodMs != _periodMs)
        {
            _periodMs = periodMs;
            _lastDueMs = _services.Clock.NowMs;
            _actions.Remove(Origin.Interval);
        }

        int waitedMs = periodMs == 0 ? -1 : _services.Clock.NowMs - _lastDueMs;
        if (waitedMs >= periodMs)
        {
            // The beat does not drift, and beats that were missed are not made up for.
            _lastDueMs += waitedMs - (waitedMs % periodMs);
            _actions.AddOnce(Origin.Interval);
        }
    }
}
