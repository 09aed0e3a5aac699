using ThermalBridge.Astir2;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Astir2;

/// <summary>A driver wired to a simulated core, on a clock that is about to wrap.</summary>
internal sealed class Rig
{
    private Rig(bool isSpi, bool isLarge)
    {
        Line = new SimulatedSyncLine(Clock);
        if (isSpi)
        {
            Model = Spi = new SimulatedAstir2Spi(Clock, isLarge, Line);
            Bus = new TappedBus(Spi);
            Core = new Astir2Core(Bus, Spi.Ready, Clock);
        }
        else
        {
            Port = new SimulatedUart(Clock, baudRate: 57600);
            Model = Uart = new SimulatedAstir2Uart(Clock, Port, isLarge, Line);
            Core = new Astir2Core(Port, Clock);
        }

        Sync = Core.Sync;
        Sync.Pin = Line;
    }

    public VirtualClock Clock { get; } = new(int.MaxValue - 300);

    public Astir2Core Core { get; }

    public ExternalSync Sync { get; }

    public SimulatedSyncLine Line { get; }

    public SimulatedAstir2 Model { get; }

    public SimulatedAstir2Uart Uart { get; }

    public SimulatedUart Port { get; }

    public SimulatedAstir2Spi Spi { get; }

    public TappedBus Bus { get; }

    public Transcript Reply { get; private set; }

    public static Rig OnUart(bool isLarge = true) => new(false, isLarge);

    public static Rig OnSpi(bool isLarge = true) => new(true, isLarge);

    public static Rig[] OnBoth(bool isLarge = true) => new[] { OnUart(isLarge), OnSpi(isLarge) };

    public Rig With(params Quirk[] quirks)
    {
        Model.Adopt(quirks);
        return this;
    }

    /// <summary>Pings, as the firmware does first, and empties the log.</summary>
    public Rig Greeted()
    {
        Expect.Ok(Core.Ping());
        Sent();
        return this;
    }

    /// <summary>What was sent since the last call: the UART's text, or each SPI packet's pairs or bytes.</summary>
    public string Sent() => Bus != null ? Bus.TakeWrites() : Ascii.Drain(Port.Written);

    public int Get(Astir2Command command)
    {
        Expect.Ok(Core.Get(command, out int value), Core.Commands.Name((int)command));
        return value;
    }

    public int Get(Setting setting)
    {
        Expect.Ok(Core.Get(setting, out int value));
        return value;
    }

    public void Set(Setting setting, int value) => Expect.Ok(Core.Set(setting, value, out _));

    /// <summary>Runs a row as the console does. The hex bytes, if any, are its last argument.</summary>
    public Status Run(Astir2Command command, Traits verb, string hex, params int[] values)
    {
        var arguments = new Arguments();
        byte[] data = Hex.Parse(hex);
        data.CopyTo(arguments.Data, 0);
        values.CopyTo(arguments.Values, 0);
        arguments.Values[values.Length] = data.Length;
        Reply = new Transcript();
        return Core.Run((int)command, verb, arguments, Reply);
    }

    public long MsSince(long startUs) => (Clock.NowUs - startUs) / 1000;

    public void AssertLawful() => Assert.AreEqual(0, Model.Violations, "violations on " + Core.Name);
}
