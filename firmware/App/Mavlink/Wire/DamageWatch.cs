namespace ThermalBridge.App.Mavlink;

/// <summary>Tells a spoilt UART, which damages frames second after second, from a healthy or a silent one.</summary>
internal sealed class DamageWatch
{
    // Fewer than the shortest frame, but more than a slowly typed +++.
    private const int DamageBytes = 8;
    private const int LeastPatienceSeconds = 3;
    private const int MostPatienceSeconds = 60;

    private int _damagedSeconds;
    private int _patienceSeconds = LeastPatienceSeconds;

    /// <summary>Takes a second in which bytes came, and says whether the port is to be reopened.</summary>
    public bool CallsForReopening(int strayBytes)
    {
        if (strayBytes < DamageBytes)
        {
            _damagedSeconds = 0;
            _patienceSeconds = Numbers.Max(_patienceSeconds - 1, LeastPatienceSeconds);
            return false;
        }

        if (++_damagedSeconds < _patienceSeconds)
        {
            return false;
        }

        // Reopening cures neither noise nor a wrong rate, and may cost a frame, so it is tried ever less often.
        _damagedSeconds = 0;
        _patienceSeconds = Numbers.Min(_patienceSeconds * 2, MostPatienceSeconds);
        return true;
    }
}
