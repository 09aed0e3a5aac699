namespace ThermalBridge;

/// <summary>A UART at 8N1. A broken line does not throw: it is silent.</summary>
public interface ISerialPort
{
    /// <summary>The name to show in messages, such as COM3.</summary>
    string Name { get; }

    /// <summary>Bits per second. Setting it first lets the bytes already written leave at the old rate.</summary>
    int BaudRate { get; set; }

    /// <summary>How many received bytes can wait. Further bytes are dropped without notice.</summary>
    int ReceiveCapacity { get; }

    /// <summary>How many received bytes are waiting.</summary>
    int Available { get; }

    /// <summary>Takes up to <paramref name="count"/> waiting bytes and returns how many. It never waits.</summary>
    int Read(byte[] buffer, int offset, int count);

    /// <summary>Sends bytes. It may return before the last of them has left.</summary>
    void Write(byte[] buffer, int offset, int count);
}
