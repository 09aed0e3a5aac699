namespace ThermalBridge;

/// <summary>Sees a device's traffic, one call per frame or bus transfer.</summary>
public interface ITrace
{
    /// <summary>Bytes that went to the device.</summary>
    void Sent(byte[] buffer, int offset, int count);

    /// <summary>Bytes that came from the device, including any that were discarded as noise.</summary>
    void Received(byte[] buffer, int offset, int count);
}
