namespace ThermalBridge.App;

/// <summary>Who asked for a command. Only the console's get a reply; the others' results are events.</summary>
internal enum Origin
{
    Console,

    /// <summary>Stored settings being taken into use. Only failures are told.</summary>
    Startup,
    Mavlink,
    Interval,
    Motion,
    Trigger,

    /// <summary>The first of twelve: short, long and hold for each of four buttons.</summary>
    Button1Short,
}
