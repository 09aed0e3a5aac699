namespace ThermalBridge.App.Mavlink;

/// <summary>The pace of a message that a client has asked us to repeat.</summary>
internal sealed class Repeater
{
    private const int UsPerMs = 1000;
    private const int ShortestPeriodMs = 100;
    private const int DefaultPeriodMs = 1000;

    private int _periodMs;
    private int _lastMs;

    public static bool Allows(int periodUs) => periodUs is <= 0 or >= ShortestPeriodMs * UsPerMs;

    /// <param name="periodUs">As SET_MESSAGE_INTERVAL gives it: 0 for the default, and less to stop.</param>
    public void Set(int periodUs, int nowMs)
    {
        _periodMs = periodUs == 0 ? DefaultPeriodMs : Numbers.Max(periodUs / UsPerMs, 0);
        _lastMs = nowMs - _periodMs;
    }

    /// <summary>True once in each period. Periods that were missed are not made up for.</summary>
    public bool TakeTurn(int nowMs)
    {
        if (_periodMs == 0 || nowMs.MsSince(_lastMs) < _periodMs)
        {
            return false;
        }

        _lastMs = nowMs - (nowMs.MsSince(_lastMs) % _periodMs);
        return true;
    }
}
