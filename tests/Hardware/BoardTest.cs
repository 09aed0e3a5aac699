extern alias doubled;

using Boards = doubled::ThermalBridge.Boards;

namespace ThermalBridge.HardwareTests;

/// <summary>Powers up a board on the doubles, and fails the test if anything was done that a real one would not survive.</summary>
public abstract class BoardTest
{
    protected const string Esp32 = "Esp32DevKit";
    protected const string Esp32S3 = "Esp32S3DevKit";
    protected const string F769 = "Stm32F769Discovery";

    public static IEnumerable<string> AllBoards => [Esp32, Esp32S3, F769];

    private protected static Chip Chip => Chip.Current;

    [TestCleanup]
    public void NothingWasMisused() => Assert.IsEmpty(Chip.Misuses, string.Join("; ", Chip.Misuses));

    protected static Board PowerUp(string name)
    {
        Chip.PowerUp(isEsp32: name != F769);
        return name switch
        {
            Esp32 => Boards.Esp32DevKit.Program.Wire(),
            Esp32S3 => Boards.Esp32S3DevKit.Program.Wire(),
            _ => Boards.Stm32F769Discovery.Program.Wire(),
        };
    }

    protected static Action MainOf(string name) => name switch
    {
        Esp32 => Boards.Esp32DevKit.Program.Main,
        Esp32S3 => Boards.Esp32S3DevKit.Program.Main,
        _ => Boards.Stm32F769Discovery.Program.Main,
    };

    /// <summary>The pin that the first use of an adapter claims.</summary>
    protected static int PinClaimedBy(Action firstUse)
    {
        int[] before = [.. Chip.ReservedPins];
        firstUse();
        return Chip.ReservedPins.Except(before).Single();
    }
}
