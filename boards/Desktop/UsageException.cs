namespace ThermalBridge.Desktop;

/// <summary>A problem that the user can fix. It is shown as one line.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    public void Show() => Console.Error.WriteLine($"thermalbridge: {Message}");
}
