namespace ThermalBridge.Boards.Stm32F769Discovery;

internal static class Defaults
{
    /// <summary>
    /// One "KEY VALUE" a line, as after "config" on the console.
    /// This board has no storage, so these are its settings at every start.
    /// </summary>
    public const string Lines = @"core auto
";
}
