namespace ThermalBridge.Astir2;

/// <summary>How an exchange of packets ended, whatever the response says.</summary>
internal enum SpiOutcome
{
    Done,
    BusFailed,
    ReadyStuck,
    NoReady,

    /// <summary>The core may have given up before we read its response.</summary>
    ReadTooLate,
}
