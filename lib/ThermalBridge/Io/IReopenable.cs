namespace ThermalBridge;

/// <summary>
/// A serial port that can be started afresh. On nanoFramework a read that meets an arriving byte can spoil the receive
/// buffer, and every later message with it, until the port is reopened.
/// </summary>
public interface IReopenable
{
    /// <summary>How often <see cref="Reopen"/> has reopened the port.</summary>
    int Reopenings { get; }

    /// <summary>
    /// Keeps the rate, lets written bytes leave, and drops the input that waits or comes in the few milliseconds that it takes.
    /// It does nothing to a port that has not been read since it was opened, as that cannot be spoilt.
    /// </summary>
    void Reopen();
}
