namespace ThermalBridge.Boards.Esp32S3DevKit;

internal static class Defaults
{
    /// <summary>
    /// One "KEY VALUE" a line, as after "config" on the console.
    /// They apply until "config save" has stored others.
    /// </summary>
    public const string Lines = @"core auto
";
}
