using System.Text.RegularExpressions;

namespace ThermalBridge.HardwareTests;

[TestClass]
public class PinTableTests : BoardTest
{
    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void WiringABoardClaimsNothing(string board)
    {
        PowerUp(board);

        Assert.IsEmpty(Chip.ReservedPins);
        Assert.AreEqual(0, Chip.OpenAttempts);
    }

    [TestMethod]
    public void TheEsp32AvoidsFlashAndDebuggerPinsAndRespectsItsInputs()
    {
        Dictionary<string, int> pins = PinsOf(Esp32);
        int[] usable = [0, 2, 4, 5, 12, 13, 14, 15, 16, 17, 18, 19, 21, 22, 23, 25, 26, 27, 32, 33, 34, 35, 36, 39];
        int[] straps = [0, 2, 5, 12, 15];

        Assert.IsEmpty(pins.Values.Except(usable));

        // From 34 up there is neither an output driver nor a pull resistor.
        Assert.AreEqual(
            "READY SPI1_MISO SPI2_MISO", string.Join(' ', pins.Where(pin => pin.Value >= 34).Select(pin => pin.Key).Order()));

        // Nothing outside may drive a strapping pin during a reset.
        Assert.AreEqual(
            "CS LED SPI1_MOSI feedback reset",
            string.Join(' ', pins.Where(pin => straps.Contains(pin.Value)).Select(pin => pin.Key).Order(StringComparer.Ordinal)));
        Assert.AreEqual(12, pins["LED"]);
    }

    [TestMethod]
    public void TheEsp32S3AvoidsStrapsUsbMemoryAndDebuggerPins()
    {
        int[] usable = [1, 2, .. Enumerable.Range(4, 15), 21, .. Enumerable.Range(38, 5), 47];

        Assert.IsEmpty(PinsOf(Esp32S3).Values.Except(usable));
    }

    [TestMethod]
    public void TheF769UsesFreeHeaderPinsAndSharesNoInterruptLine()
    {
        Dictionary<string, int> pins = PinsOf(F769);
        string[] free = ["PJ1", "PF6", "PJ0", "PC8", "PF7", "PJ3", "PJ4", "PH6", "PA11", "PJ5", "PA6"];

        Assert.IsEmpty(pins.Values.Select(Stm32Name).Except(free));

        // Making the sync pin an output disables the interrupt line of its pad number, whichever port has it.
        int[] lines = [.. pins.Where(pin => pin.Key is not ("READY" or "LED" or "feedback")).Select(pin => pin.Value % 16)];
        Assert.HasCount(8, lines.Distinct());
    }

    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void NoPinHasTwoJobsAndTheManualListsEach(string board)
    {
        Dictionary<string, int> pins = PinsOf(board);
        Assert.HasCount(pins.Count, pins.Values.Distinct());

        int column = 2 + AllBoards.ToList().IndexOf(board);
        string[] table = [.. File.ReadLines(Repository.PathOf("docs/boards.md")).SkipWhile(line => line != "## Pins")
            .SkipWhile(line => !line.StartsWith("|--", StringComparison.Ordinal)).TakeWhile(line => line.Length > 0)];
        string[] documented = [.. table.SelectMany(row => Regex.Matches(row.Split('|')[column],
            board == F769 ? @"\bP[A-K]\d+" : @"\b\d+\b")).Select(match => match.Value)];

        // The F769's image fixes the pins of its buses, so only the manual has those.
        string[] wired = [.. pins.Values.Select(pin => board == F769 ? Stm32Name(pin) : $"{pin}")];
        Assert.AreEqual(string.Join(' ', wired), string.Join(' ', board == F769 ? documented.Intersect(wired) : documented));
    }

    private static string Stm32Name(int pin) => $"P{(char)('A' + (pin / 16))}{pin % 16}";

    /// <summary>Uses every adapter once and notes which pins that takes, in the order of the manual's table.</summary>
    private static Dictionary<string, int> PinsOf(string name)
    {
        Board board = PowerUp(name);
        var pins = new Dictionary<string, int>();
        void AddBus(string bus, params string[] signals)
        {
            foreach (string function in Chip.IsEsp32 ? signals.Select(signal => $"{bus}_{signal}") : [])
            {
                pins[function] = Chip.PinFunctions.Single(mapping => $"{mapping.Key}" == function).Value;
            }
        }

        AddBus(board.Host.Name, "TX", "RX");
        AddBus(board.CoreUart!.Name, "TX", "RX");
        AddBus(board.I2c!.Name, "DATA", "CLOCK");
        AddBus(board.Spi!.Name, "CLOCK", "MISO", "MOSI");
        pins["READY"] = PinClaimedBy(() => _ = board.SpiReady!.IsHigh);
        if (board.FrameSpi?.Open() == true)
        {
            pins["frame CS"] = Chip.Spi!.ChipSelectLine;
        }

        pins["reset"] = PinClaimedBy(() => board.CoreReset!.Write(true));
        pins["sync"] = PinClaimedBy(() => Assert.IsTrue(board.SyncPin!.StartWave(50)));
        for (int index = 0; index < 4; index++)
        {
            pins[$"button{index + 1}"] = PinClaimedBy(() => _ = board.Buttons[index].IsHigh);
        }

        pins["trigger"] = PinClaimedBy(() => _ = board.Trigger!.RisingEdges);
        pins["feedback"] = PinClaimedBy(() => board.CaptureFeedback!.Write(false));
        pins["LED"] = PinClaimedBy(() => board.StatusLed!.Write(false));
        if (board.Images != null)
        {
            string[] busesBefore = [.. Chip.OpenBuses];
            board.Images.BeginListing();
            AddBus(Chip.OpenBuses.Except(busesBefore).Single(), "CLOCK", "MISO", "MOSI");
            pins["CS"] = Chip.Storage.CardChipSelect!.Value;
        }

        return pins;
    }
}
