namespace ThermalBridge.App;

/// <summary>
/// All that the firmware knows of a board. What a board lacks stays null. Set each property before the bridge is built.
/// Not all of them will be used, so an adapter should claim its hardware only when it is first used.
/// </summary>
public class Board
{
    public Board(string name, IClock clock, ISerialPort host)
    {
        Name = name;
        Clock = clock;
        Host = host;
    }

    public string Name { get; }

    public IClock Clock { get; }

    /// <summary>The UART of the console or of MAVLink.</summary>
    public ISerialPort Host { get; }

    public ISerialPort? CoreUart { get; set; }

    /// <summary>On a board without a spare UART this is the same object as <see cref="CoreUart"/>.</summary>
    public ISerialPort? CameraUart { get; set; }

    public II2cBus? I2c { get; set; }

    public ISpiBus? Spi { get; set; }

    public IInputPin? SpiReady { get; set; }

    /// <summary>
    /// The bus for a core's frames: mode 3, with a chip select. Null on a board whose heap cannot hold a frame.
    /// </summary>
    public ISpiBus? FrameSpi { get; set; }

    /// <summary>Wired to the core's reset input, which is active low.</summary>
    public IOutputPin? CoreReset { get; set; }

    public ISyncPin? SyncPin { get; set; }

    /// <summary>Up to four buttons, each low while it is pressed.</summary>
    public IInputPin[] Buttons { get; set; } = new IInputPin[0];

    public IEdgeInput? Trigger { get; set; }

    public IOutputPin? CaptureFeedback { get; set; }

    public IOutputPin? StatusLed { get; set; }

    public IVolume? Images { get; set; }

    /// <summary>Where settings are kept. It must not be the same object as <see cref="Images"/>.</summary>
    public IVolume? Settings { get; set; }

    /// <summary>The board's own defaults: lines as in a settings file, such as "palette black-hot".</summary>
    public string Defaults { get; set; } = "";

    /// <summary>Whether two buses cannot be in use together.</summary>
    public virtual bool Conflicts(Bus first, Bus second) =>
        CoreUart != null && CoreUart == CameraUart
        && ((first == Bus.CoreUart && second == Bus.CameraUart) || (first == Bus.CameraUart && second == Bus.CoreUart));
}
