namespace ThermalBridge.Tests;

/// <summary>A serial port that can be pulled and plugged in again under the same name, as in /dev/serial/by-id.</summary>
internal sealed class UsbAdapter : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public UsbAdapter() => Plug();

    public string Path => _folder.PathOf("usb-serial");

    /// <summary>The far end. Each plugging makes a new one.</summary>
    public PseudoTerminal Port { get; private set; }

    public void Plug()
    {
        Port = new PseudoTerminal();
        File.CreateSymbolicLink(Path, Port.Path);
    }

    public void Unplug()
    {
        File.Delete(Path);
        Port.Dispose();
    }

    public void Dispose()
    {
        Port.Dispose();
        _folder.Dispose();
    }
}
