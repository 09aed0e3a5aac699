namespace ThermalBridge.App;

/// <summary>A protocol on the host's UART.</summary>
internal interface IFrontEnd : ISampled
{
    /// <summary>Called each time that it takes over the UART.</summary>
    void Start();

    /// <summary>Serves at most one request from the buffered input. Returns false if there was nothing to do.</summary>
    bool Poll();
}
