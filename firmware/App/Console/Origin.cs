namespace ThermalBridge.App.Console;

/// <summary>Who asked for a command. Only the console's get a reply; the others' results are events.</summary>
internal enum Origin
{
    Console,

    /// <summary>Stored settings being taken into use. Only failures are told.</summary>
    Startup,

    /// <summary>A button, the trigger pin, the timer or the camera's motion detector.</summary>
    Control,
}
