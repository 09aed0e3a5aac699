using System.Text;
using ThermalBridge.Simulation;

namespace ThermalBridge.HardwareTests;

/// <summary>Each board's real Main, with a simulated HM-TM5X on its core UART.</summary>
[TestClass]
public class MainTests : BoardTest
{
    private const string SetBrightness100 = "F00536780200 64 14FF";
    private const long PatienceMicroseconds = 20_000_000;

    private static Uart Console => Chip.Uart(Chip.IsEsp32 ? "COM2" : "COM6");

    private static Uart Core => Chip.Uart(Chip.IsEsp32 ? "COM3" : "COM5");

    private static string Output => Encoding.ASCII.GetString([.. Console.Sent]);

    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void AConsoleLineBecomesTheVendorsBytesOnTheCoreThatWasDetected(string board)
    {
        Run(board, isCoreAttached: true, (After: "tm5x", Do: () => Type("brightness 100")),
            (After: "ok brightness=100\r\n", Do: null));

        Assert.Contains(Convert.ToHexString(Bytes(SetBrightness100)), Convert.ToHexString([.. Core.Sent]));
        Assert.AreEqual((115200, 115200), (Console.BaudRate, Core.BaudRate));
    }

    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void AnExceptionIsReportedAndTheLoopGoesOn(string board)
    {
        Run(
            board,
            isCoreAttached: true,
            (After: "tm5x", Do: () => Console.NextFault = new InvalidOperationException("planted")),
            (After: "planted", Do: () => Type("brightness 100")),
            (After: "ok brightness=100\r\n", Do: null));

        Assert.MatchesRegex("(?m)^! fault .*InvalidOperationException", Output);
    }

    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void WithNothingAttachedItSearchesEveryBusAndStillAnswers(string board)
    {
        Run(board, isCoreAttached: false, (After: null, Do: () => Type("core none")), (After: "ok core=none\r\n", Do: null));

        Assert.IsNotEmpty(Core.Sent);
        Assert.IsNotEmpty(Chip.SpiTransfers);
        Assert.IsGreaterThan(0, Chip.I2c.Attempts);
        Assert.DoesNotContain("! fault", Output);
    }

    [TestMethod]
    public void SavedSettingsSurviveARestartAndInvertTheCoreUart()
    {
        Run(Esp32, isCoreAttached: false, (After: null, Do: () => Type("config core-invert on\nconfig save\ncore none")),
            (After: "ok core=none\r\n", Do: null));
        Dictionary<string, byte[]> flash = Chip.Storage.Files;
        NothingWasMisused();

        Chip.PowerUp(isEsp32: true);
        Chip.Storage.Folders.Add(@"I:\settings");
        flash.ToList().ForEach(file => Chip.Storage.Files.Add(file.Key, file.Value));
        RunOnThisChip(Esp32, isCoreAttached: false, (After: null, Do: null));

        Assert.IsTrue(Core.Inverted, Output);
    }

    private static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal));

    private static void Type(string line) => Console.Receive(Encoding.ASCII.GetBytes(line + "\r\n"));

    private static void AttachCore()
    {
        var clock = new VirtualClock();
        var rig = new SimulatedRig(clock);
        byte[] arrived = new byte[1];
        rig.Attach("tm5x");
        Core.OnSend = bytes => rig.Uart.Write(bytes, 0, bytes.Length);
        Chip.Time.Stepped += () =>
        {
            clock.BlockUntil(Chip.Microseconds);
            while (rig.Uart.Read(arrived, 0, 1) == 1)
            {
                Core.Arrive(arrived[0]);
            }
        };
    }

    private static void Run(string board, bool isCoreAttached, params (string? After, Action? Do)[] script)
    {
        Chip.PowerUp(isEsp32: board != F769);
        RunOnThisChip(board, isCoreAttached, script);
    }

    /// <summary>
    /// Runs Main through a script. A step waits for a text on the console or, without one, for all our patience.
    /// </summary>
    private static void RunOnThisChip(string board, bool isCoreAttached, params (string? After, Action? Do)[] script)
    {
        var steps = new Queue<(string? After, Action? Do)>(script);
        var ended = new TaskCompletionSource();
        long deadline = PatienceMicroseconds;
        if (isCoreAttached)
        {
            AttachCore();
        }

        Chip.Scheduler.OnSleep = _ =>
        {
            bool isLate = Chip.Microseconds > deadline;
            if (steps.Peek().After is string text ? Output.Contains(text, StringComparison.Ordinal) : isLate)
            {
                steps.Dequeue().Do?.Invoke();
                deadline = Chip.Microseconds + PatienceMicroseconds;
                isLate = false;
            }

            if (steps.Count == 0 || isLate)
            {
                // Main never returns, and catches whatever is thrown, so its thread stays here.
                ended.SetResult();
                Thread.Sleep(Timeout.Infinite);
            }
        };

        Task main =
            Task.Factory.StartNew(MainOf(board), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        Assert.AreEqual(
            0, Task.WaitAny([ended.Task, main], TimeSpan.FromMinutes(1)), $"Main ended or never idled. {main.Exception}");
        Assert.IsEmpty(steps, $"Still waiting for \"{steps.FirstOrDefault().After}\" after:\n{Output}");
    }
}
