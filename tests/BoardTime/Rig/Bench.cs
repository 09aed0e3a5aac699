using System.Diagnostics.CodeAnalysis;

namespace ThermalBridge.BoardTime;

/// <summary>
/// A board's Main on the doubles, with simulated devices on its connectors. The firmware runs only inside the calls that
/// let time pass, so a scenario reads from top to bottom and gives the same figures each time. A new bench ends the last.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "Main never returns, so its thread waits on a semaphore for good.")]
internal sealed class Bench
{
    public const int ImageBytes = 48_000;

    /// <summary>What an image needs on a wire at 115200.</summary>
    public const double WireLimitMs = ImageBytes * 10 / 115.2;

    /// <summary>An assumption about an ESP32's internal flash.</summary>
    public const int FlashMicrosecondsPerByte = 14;

    private readonly SemaphoreSlim _firmwareMayRun = new(0);
    private readonly SemaphoreSlim _scenarioMayRun = new(0);
    private Func<bool> _isTimeToStop = () => true;
    private string? _crash;

    /// <summary>Wires the board. Its Main starts when time first passes.</summary>
    /// <param name="board">The board.</param>
    /// <param name="core">The simulated core, by its driver's name.</param>
    /// <param name="hasCamera">Whether a VC0706 is on the device UART.</param>
    public Bench(BoardModel board, string core = "none", bool hasCamera = false)
    {
        Board = board;
        Chip = Chip.PowerUp(board.IsEsp32);
        Chip.Scheduler.CountsCode = true;
        Chip.Storage.CapacityBytes = 1 << 30;
        World = new World(Chip);
        Devices = new SimulatedRig(World);
        Devices.Attach(core);
        Camera = hasCamera ? new SimulatedVc0706(World, Devices.Uart) { ImageBytes = ImageBytes } : null;

        var hostLine = new SimulatedUart(World);
        Host = new Terminal(hostLine, World);
        World.Connect(HostUart, hostLine);
        World.Connect(DeviceUart, Devices.Uart);
        World.Connect((II2cBus)Devices);
        World.Connect(Devices, chipSelectPin: -1);
        Chip.Pad(board.SpiReadyPin).Source = Devices;
        World.OnEachStep(StopIfItIsTime);
        new Thread(RunMain) { IsBackground = true }.Start();
    }

    public BoardModel Board { get; }

    public Chip Chip { get; }

    public World World { get; }

    public Terminal Host { get; }

    public SimulatedRig Devices { get; }

    public SimulatedVc0706? Camera { get; }

    public Uart HostUart => Chip.Uart(Board.HostPort);

    public Uart DeviceUart => Chip.Uart(Board.DevicePort);

    public long NowUs => Chip.Microseconds;

    /// <summary>A board that has been told its devices and has had time to find them.</summary>
    public static Bench Start(BoardModel board, string core = "none", bool hasCamera = false)
    {
        var bench = new Bench(board, core, hasCamera);
        bench.RunFor(1000);
        bench.Ask($"core {core}");
        if (hasCamera)
        {
            bench.Ask("camera vc0706");
        }

        bench.RunFor(4000);
        Meter.Reset();
        return bench;
    }

    public void RunFor(double milliseconds)
    {
        long endUs = NowUs + (long)(milliseconds * 1000);
        TryRunUntil(() => NowUs >= endUs, (int)milliseconds + 1);
    }

    public void RunUntil(Func<bool> isDone, string what, int deadlineMs = 30_000) =>
        Require(TryRunUntil(isDone, deadlineMs), $"waited {deadlineMs} ms for {what}");

    public bool TryRunUntil(Func<bool> isDone, int deadlineMs)
    {
        long deadlineUs = NowUs + (deadlineMs * 1000L);
        _isTimeToStop = () => isDone() || NowUs >= deadlineUs;
        _firmwareMayRun.Release();
        _scenarioMayRun.Wait();
        Require(_crash == null, $"Main ended: {_crash}");
        Require(Chip.RestartedAtMicroseconds == null, "the board restarted");
        Require(Chip.Misuses.Count == 0, string.Join("; ", Chip.Misuses));
        return isDone();
    }

    /// <summary>Gives a command that must succeed. Returns the milliseconds from its first byte to its reply's last.</summary>
    public double Ask(string command, int deadlineMs = 30_000)
    {
        long startUs = NowUs;
        string? reply = TryAsk(command, deadlineMs);
        Require(reply?.StartsWith("ok", StringComparison.Ordinal) == true, $"'{command}' gave {reply ?? "no reply"}");
        return (Host.Reply!.Value.AtUs - startUs) / 1000.0;
    }

    /// <summary>Gives a command and returns its final line, or null if none comes.</summary>
    public string? TryAsk(string command, int deadlineMs)
    {
        Host.Type(command);
        return TryRunUntil(() => NowUs >= Host.Reply?.AtUs, deadlineMs) ? Host.Reply!.Value.Text : null;
    }

    /// <summary>Does something outside the chip, now and then at a steady pace, until it returns false.</summary>
    public void Repeat(double periodMs, Func<bool> action)
    {
        double dueUs = NowUs;
        World.OnEachStep(() =>
        {
            if (NowUs >= dueUs)
            {
                dueUs = action() ? dueUs + (periodMs * 1000) : double.MaxValue;
            }
        });
    }

    public void Require([DoesNotReturnIf(false)] bool condition, string problem)
    {
        if (!condition)
        {
            string lastLines = string.Join(" | ", Host.Lines.TakeLast(3).Select(line => line.Text));
            throw new ScenarioFailedException($"{Board} at {NowUs / 1000} ms: {problem}. Its last lines: {lastLines}");
        }
    }

    private void StopIfItIsTime()
    {
        if (_isTimeToStop())
        {
            _scenarioMayRun.Release();
            _firmwareMayRun.Wait();
        }
    }

    private void RunMain()
    {
        _firmwareMayRun.Wait();
        Meter.ChargeTo(Chip.Scheduler);
        try
        {
            Board.Main();
            _crash = "it returned";
        }
        catch (Exception exception)
        {
            _crash = exception.ToString();
        }

        _scenarioMayRun.Release();
    }
}
