namespace ThermalBridge.Lgc6122;

// The data bytes of the settings whose value does not go on the wire as it is.
public sealed partial class Lgc6122Core
{
    private const int TemporalFilterOn = 0x02_00_00_00;
    private const int ReticleOn = 0x80;
    private const int CursorOn = 0xC1;
    private const int CursorOff = 0x40;
    private const int LvdsF = 0x06;
    private const int LvdsFOption = 0x10_00;
    private const int LastEvenDdeStep = 5;
    private const int Tenths = 10;

    /// <summary>The first four data bytes, and in <paramref name="high"/> the next four.</summary>
    private static int Encode(Lgc6122Command command, int value, out int high)
    {
        high = 0;
        if (command == Lgc6122Command.Zoom)
        {
            high = FarEdge(Lgc6122Table.Width, value) | (FarEdge(Lgc6122Table.Height, value) << 16);
            return NearEdge(Lgc6122Table.Width, value) | (NearEdge(Lgc6122Table.Height, value) << 16);
        }

        return command switch
        {
            Lgc6122Command.TemporalFilter => value * TemporalFilterOn,
            Lgc6122Command.Reticle => value * ReticleOn,
            Lgc6122Command.Cursor => value == 0 ? CursorOff : CursorOn,
            Lgc6122Command.VideoInterface => value == LvdsF ? value | LvdsFOption : value,

            // Strengths 0, 10 ... 50, 70, 90.
            Lgc6122Command.Dde => 10 * (value > LastEvenDdeStep ? (2 * value) - LastEvenDdeStep : value),
            _ => value,
        };
    }

    // round(size/2 - size/2z)
    private static int NearEdge(int size, int zoomTenths) => ((size * (zoomTenths - Tenths)) + zoomTenths) / (2 * zoomTenths);

    // floor(size/2 + size/2z - 1)
    private static int FarEdge(int size, int zoomTenths) => (size * (zoomTenths + Tenths) / (2 * zoomTenths)) - 1;
}
