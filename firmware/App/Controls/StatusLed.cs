using ThermalBridge.App.Console;
using ThermalBridge.App.Payload;

namespace ThermalBridge.App.Controls;

/// <summary>Shows the bridge's state as a pattern of sixteen 128 ms steps.</summary>
internal sealed class StatusLed
{
    private const int StepShift = 7;
    private const int Ready = 0xFFFF;
    private const int Searching = 0x0F0F;
    private const int Busy = 0x5555;
    private const int Fault = 0x0005;

    private readonly IOutputPin _pin;
    private readonly Health _health;
    private readonly JobRunner _jobs;
    private readonly Dispatcher _dispatcher;
    private int _step = -1;
    private bool _isLit;

    public StatusLed(IOutputPin pin, Health health, JobRunner jobs, Dispatcher dispatcher)
    {
        _pin = pin;
        _health = health;
        _jobs = jobs;
        _dispatcher = dispatcher;
    }

    public void Sample(int nowMs)
    {
        int step = (nowMs >> StepShift) & 15;
        if (step == _step)
        {
            return;
        }

        _step = step;
        bool isLit = ((Pattern() >> step) & 1) != 0;
        if (isLit != _isLit)
        {
            _isLit = isLit;
            _pin.Write(isLit);
        }
    }

    private int Pattern()
    {
        if (_jobs.Current != null || _dispatcher.IsRunning)
        {
            return Busy;
        }

        if (_health.HasFault)
        {
            return Fault;
        }

        return _health.IsSearching ? Searching : Ready;
    }
}
