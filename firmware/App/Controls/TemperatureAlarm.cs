using ThermalBridge.App.Console;
using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Controls;

/// <summary>Watches the scene's hottest pixel, and runs the alarm's command once each time that it passes the limit.</summary>
internal sealed class TemperatureAlarm
{
    private const int PeriodMs = 1000;

    // Noise about the limit is no new crossing, and nor is the second in which the shutter hides the scene.
    private const int RearmingCentiCelsius = 100;
    private const int CoolReadingsToRearm = 3;
    private const int FailuresUntilBlind = 10;

    private static readonly string RaisedEvent = "alarm max=";
    private static readonly string BlindEvent = "alarm cannot measure the scene; 'range' says why";

    private readonly Config _config;
    private readonly CoreSlot _core;
    private readonly Picture _picture;
    private readonly ActionQueue _actions;
    private readonly ConsoleOutput _output;
    private int _limitCentiCelsius = Config.Unset;
    private int _measuredAtMs;
    private int _failures;

    // At 0 the alarm is armed.
    private int _coolReadingsAwaited;

    public TemperatureAlarm(Config config, CoreSlot core, Picture picture, ActionQueue actions, ConsoleOutput output)
    {
        _config = config;
        _core = core;
        _picture = picture;
        _actions = actions;
        _output = output;
    }

    public void Poll(int nowMs)
    {
        if (nowMs.MsSince(_measuredAtMs) < PeriodMs)
        {
            return;
        }

        _measuredAtMs = nowMs;
        int limit = _config[ConfigKey.AlarmAbove];
        if (limit != _limitCentiCelsius)
        {
            _limitCentiCelsius = limit;
            _coolReadingsAwaited = _failures = 0;
        }

        if (limit == Config.Unset)
        {
            return;
        }

        if (TryMeasure())
        {
            _failures = 0;
            Judge(_picture.Scene.MaxCentiCelsius);
        }
        else if (++_failures == FailuresUntilBlind)
        {
            _output.BeginEvent().Add(BlindEvent);
            _output.EndLine();
        }
    }

    private bool TryMeasure() =>
        _core.State == LinkState.Ready && _core.Acquire() == Refusal.None && _picture.MeasureFrame() == Status.Ok;

    private void Judge(int maxCentiCelsius)
    {
        if (_coolReadingsAwaited > 0)
        {
            bool isCool = maxCentiCelsius <= _limitCentiCelsius - RearmingCentiCelsius;
            _coolReadingsAwaited = isCool ? _coolReadingsAwaited - 1 : CoolReadingsToRearm;
        }
        else if (maxCentiCelsius > _limitCentiCelsius)
        {
            _coolReadingsAwaited = CoolReadingsToRearm;
            _output.BeginEvent().Add(RaisedEvent).AddNumber(maxCentiCelsius, 2);
            _output.EndLine();
            _actions.Add(ConfigKey.Alarm);
        }
    }
}
