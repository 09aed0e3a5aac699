namespace ThermalBridge.App.Payload;

/// <summary>Reopens a device's UART when exchanges keep going wrong, which cures a port that is spoilt.</summary>
internal sealed class PortWatch
{
    // Fewer than the missed pings after which a device is lost.
    private const int TroublesUntilReopening = 2;

    // A port that holds the end of each reply back lets every other exchange pass on the reply to the one before.
    private const int CleanExchangesUntilTrusted = 3;

    // Longer than a search needs to find a device, at whose wrong rates it hears rubbish too.
    private const int SearchPatienceMs = 5000;

    private int _faultsSeen;
    private int _troubles;
    private int _cleanExchanges;
    private int _troubledSinceMs;

    /// <summary>
    /// Judges an exchange with a known device. One that needed a retry counts as trouble: a held-back reply does.
    /// </summary>
    public void NoteExchange(Device device, bool wasAnswered, IClock clock)
    {
        if (device.Uart is not IReopenable)
        {
            return;
        }

        Diagnostics counts = device.Diagnostics;
        int faults = counts.Retries + counts.Timeouts + counts.CorruptFrames;
        bool wasClean = wasAnswered && faults <= _faultsSeen;
        _faultsSeen = faults;
        if (!wasClean)
        {
            NoteTrouble(device.Uart, clock.NowMs, isDue: _troubles + 1 == TroublesUntilReopening);
        }
        else if (_troubles > 0 && ++_cleanExchanges == CleanExchangesUntilTrusted)
        {
            _troubles = 0;
        }
    }

    /// <summary>A look for a device has found none.</summary>
    public void NoteVainSearch(ISerialPort? uart, int nowMs) => NoteTrouble(uart, nowMs, isDue: false);

    private void NoteTrouble(ISerialPort? uart, int nowMs, bool isDue)
    {
        _cleanExchanges = 0;
        if (_troubles++ == 0)
        {
            _troubledSinceMs = nowMs;
        }

        // What has come meanwhile may be a device's boot text.
        if ((isDue || nowMs.MsSince(_troubledSinceMs) >= SearchPatienceMs) && uart is IReopenable port && uart.Available == 0)
        {
            _troubledSinceMs = nowMs;
            port.Reopen();
        }
    }
}
