namespace ThermalBridge.Tests;

/// <summary>Core kinds as the firmware sets them up.</summary>
internal static class Kinds
{
    public static CoreWiring Wiring(IClock clock, ISerialPort uart = null, II2cBus i2c = null, ISpiBus spi = null, IInputPin spiReady = null) =>
        new(clock, new OptionTable(8), uart, i2c, spi, spiReady);

    public static CoreKind Declared(this CoreKind kind)
    {
        kind.DeclareOptions();
        return kind;
    }

    public static ThermalCore Driver(this CoreKind kind)
    {
        ThermalCore core = kind.Build();
        kind.Configure(core);
        return core;
    }

    public static void Set(this CoreWiring wiring, string key, int value)
    {
        int row = 0;
        while (wiring.Options.Rows.Name(row) != key)
        {
            row++;
        }

        wiring.Options[row] = value;
    }
}
