namespace ThermalBridge.App;

/// <summary>Shows the bridge's state as a pattern of sixteen 128 ms steps.</summary>
internal sealed class StatusLed
{
    private const int StepShift = 7;
    private const int Ready = 0xFFFF;
    private const int Searching = 0x0F0F;
    private const int Busy = 0x5555;
    private const int Fault = 0x0005;

    private readonly IOutputPin _pin;
    private readonly Services _services;
    private int _step = -1;
    private bool _isLit;

    public StatusLed(IOutputPin pin, Services services)
    {
        _pin = pin;
        _services = services;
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
        LinkState core = _services.Core.State;
        LinkState camera = _services.Camera.State;
        return _services.Jobs.Current != null || _services.Dispatcher.IsRunning ? Busy
            : core == LinkState.Lost || camera == LinkState.Lost || _services.HasDamagedSettings || _services.HasRecentFault ? Fault
            : camera == LinkState.Searching || (core == LinkState.Searching && !_services.IsCameraAlone) ? Searching
            : Ready;
    }
}
