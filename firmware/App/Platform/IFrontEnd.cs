namespace ThermalBridge.App.Platform;

/// <summary>A protocol on the host's UART.</summary>
internal interface IFrontEnd : ISampled
{
    /// <summary>Called when it takes over the UART.</summary>
    void Start();

    /// <summary>Called when it gives the UART up.</summary>
    void Stop();

    /// <summary>Serves at most one request from the buffered input. Returns false if there was nothing to do.</summary>
    bool Poll();
}
