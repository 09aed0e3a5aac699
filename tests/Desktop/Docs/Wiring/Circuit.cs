namespace ThermalBridge.Tests.Docs.Wiring;

/// <summary>What a picture shows. It names the board's signals and never its pins, which come from the pin table.</summary>
/// <param name="Name">The picture is docs/images/wiring-NAME.svg.</param>
/// <param name="Page">The page that shows it.</param>
/// <param name="Boards">From top to bottom.</param>
internal sealed record Circuit(string Name, string Page, params WiredBoard[] Boards)
{
    public string ImagePath => $"images/wiring-{Name}.svg";
}

/// <summary>A board, by its column in the pin table, and what is wired to it.</summary>
internal sealed record WiredBoard(string Model, string Role, params Part[] Parts);

internal abstract record Part;

/// <summary>A module with pins of its own. Each line of the note is a line in the picture.</summary>
internal sealed record Device(string Name, string Note, params Wire[] Wires) : Part;

/// <summary>A button or a contact, from a pin to ground.</summary>
internal sealed record Contact(string Signal, string Purpose) : Part;

/// <summary>An LED and its resistor, from a pin to ground.</summary>
internal sealed record Led(string Signal, string Resistor) : Part;

/// <summary>A wire from the board's signal to a device's pin, with the words for its pull resistor if it needs one.</summary>
internal sealed record Wire(string Signal, string DevicePin, string? Pull = null)
{
    public const string GroundSignal = "Ground";

    public static Wire Ground { get; } = new(GroundSignal, "GND");

    /// <summary>It branches off the wire drawn before it, and does not reach its own board.</summary>
    public bool IsBranch { get; init; }
}
