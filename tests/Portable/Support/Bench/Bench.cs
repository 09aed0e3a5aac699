using ThermalBridge.App;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests;

/// <summary>The whole firmware on a simulated board, in virtual time. It starts at the first turn, so the board can be changed until then.</summary>
internal sealed class Bench
{
    private const int ReplyDeadlineMs = 120_000;

    private Bridge _bridge;
    private string _lastLine = "";

    /// <param name="core">The simulated core to attach, which is also the driver chosen.</param>
    public Bench(string core = "none", bool hasCamera = false, int startMs = 0)
    {
        Clock = new VirtualClock(startMs);
        Host = new Terminal(Clock);
        Rig = new SimulatedRig(Clock);
        Rig.Attach(core);
        CameraUart = new SimulatedUart(Clock, "CAM");
        Camera = hasCamera ? new SimulatedVc0706(Clock, CameraUart) : null;
        Buttons = new TimedPin[] { new(Clock), new(Clock), new(Clock), new(Clock) };
        Trigger = new TimedPin(Clock);
        Feedback = new RecordingPin(Clock);
        Led = new RecordingPin(Clock);
        Board = new Board("Bench", Clock, Host.Uart)
        {
            CoreUart = Rig.Uart,
            CameraUart = CameraUart,
            I2c = Rig,
            Spi = Rig,
            SpiReady = Rig,
            FrameSpi = Rig.FrameSpi,
            SyncPin = Rig.SyncLine,
            Buttons = new IInputPin[] { Buttons[0], Buttons[1], Buttons[2], Buttons[3] },
            Trigger = Trigger,
            CaptureFeedback = Feedback,
            StatusLed = Led,
            Images = Images,
            Settings = Settings,
            Defaults = "core " + core + "\ncamera " + (hasCamera ? "vc0706" : "none"),
        };
    }

    public VirtualClock Clock { get; }

    public Terminal Host { get; }

    public SimulatedRig Rig { get; }

    public SimulatedCore Core => Rig.Core;

    public SimulatedUart CameraUart { get; }

    public SimulatedVc0706 Camera { get; }

    public TimedPin[] Buttons { get; }

    public TimedPin Trigger { get; }

    public RecordingPin Feedback { get; }

    public RecordingPin Led { get; }

    public MemoryVolume Images { get; } = new();

    public MemoryVolume Settings { get; } = new();

    public Board Board { get; }

    /// <summary>Whether a line waits for the reply to the job before it, as a script's does.</summary>
    public bool IsScripted { get; set; }

    /// <summary>Settings that outrank the stored ones.</summary>
    public string Overrides { get; set; } = "";

    public Bridge Bridge => _bridge ??= new Bridge(Board, Overrides, "its settings are the defaults in its folder", null);

    /// <summary>Grows with every byte or transfer that goes to the core.</summary>
    public long CoreTraffic => Rig.Uart.WrittenUntilUs + Rig.BusTransfers;

    /// <summary>Restarts the firmware. Devices and volumes keep their state.</summary>
    public void Restart()
    {
        _bridge = null;
        Rig.SyncLine.Release();
        Images.RestorePower();
        Settings.RestorePower();
    }

    /// <summary>Types a line and gives its final line. The host's details are then this command's.</summary>
    public string Ask(string line)
    {
        Host.Details = "";
        _lastLine = line;
        Host.Type(line + "\r\n");
        string reply = AwaitReply();
        Assert.AreEqual(0, Host.FinalCount, "extra final lines after " + line);
        return reply;
    }

    /// <summary>As <see cref="Ask"/>, and fails if serving the line sends anything to the core.</summary>
    public string AskSilently(string line)
    {
        // What is due in the background is done first, and the line is whole before the next turn.
        Bridge.Turn();
        Bridge.Turn();
        Host.Type(line + "\r");
        Clock.BlockUntil(Host.Uart.SentUntilUs);
        long traffic = CoreTraffic;
        string reply = AwaitReply();
        Assert.AreEqual(traffic, CoreTraffic, "traffic for " + line);
        return reply;
    }

    public void Check(string line, string expectedReply) => Assert.AreEqual(expectedReply, Ask(line), line);

    public void CheckStart(string line, string expectedStart) => Expect.StartsWith(expectedStart, Ask(line));

    public string AwaitReply()
    {
        long deadlineUs = Clock.NowUs + (ReplyDeadlineMs * 1000L);
        while (Host.FinalCount == 0 && Clock.NowUs < deadlineUs)
        {
            Bridge.Turn(!(IsScripted && Bridge.ConsoleJobs.OwesReply));
        }

        Expect.That(Host.FinalCount > 0, "no final line to " + _lastLine);
        Assert.AreEqual("", Host.Strays, "stray output");
        return Host.TakeFinal();
    }

    public void RunFor(int durationMs)
    {
        for (long endUs = Clock.NowUs + (durationMs * 1000L); Clock.NowUs < endUs;)
        {
            Bridge.Turn();
        }
    }

    /// <summary>Runs until an event holds the text, and gives the time that it took.</summary>
    public int AwaitEvent(string text, int deadlineMs)
    {
        long startUs = Clock.NowUs;
        while (Host.Events.IndexOf(text) < 0 && Clock.NowUs - startUs <= deadlineMs * 1000L)
        {
            Bridge.Turn();
        }

        Expect.Contains(text, Host.Events);
        return MsSince(startUs);
    }

    public int MsSince(long startUs) => (int)((Clock.NowUs - startUs) / 1000);
}
