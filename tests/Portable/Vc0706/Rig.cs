using ThermalBridge.Simulation;
using ThermalBridge.Vc0706;

namespace ThermalBridge.Tests.Vc0706;

/// <summary>The driver, wired to a simulated camera.</summary>
internal sealed class Rig
{
    /// <summary>What the camera sends in a clean snapshot before the first chunk: version, stop, the length twice.</summary>
    public const int PreludeBytes = 16 + 5 + 9 + 9;

    public Rig(int imageBytes = 0, int receiveCapacity = 4608, int startMs = 0)
    {
        Clock = new VirtualClock(startMs);
        Uart = new SimulatedUart(Clock, receiveCapacity: receiveCapacity);
        Device = new SimulatedVc0706(Clock, Uart) { ImageBytes = imageBytes };
        Camera = new Vc0706Camera(Uart, Clock);
        Sink = new MemorySink(Clock, Uart);
    }

    public VirtualClock Clock { get; }

    public SimulatedUart Uart { get; }

    public SimulatedVc0706 Device { get; }

    public Vc0706Camera Camera { get; }

    public MemorySink Sink { get; }

    public long LongestCallUs { get; private set; }

    /// <summary>How long the last <see cref="Finish"/> took.</summary>
    public long ElapsedUs { get; private set; }

    public static Rig Connected(int imageBytes = 0, int receiveCapacity = 4608, int startMs = 0)
    {
        var rig = new Rig(imageBytes, receiveCapacity, startMs);
        Expect.Ok(rig.Camera.WatchMotion(false));
        rig.Settle();
        return rig;
    }

    /// <summary>Lets the driver connect or finish its last snapshot, and empties the log.</summary>
    public void Settle()
    {
        Expect.Ok(Camera.Get(Vc0706Command.Baud, out _), "settling");
        Clock.AdvanceMs(30);
        Uart.Written.Clear();
    }

    public Status Snap()
    {
        Expect.Ok(Camera.BeginSnapshot(Sink));
        return Finish();
    }

    public void SnapIntact(string context = "")
    {
        Expect.Ok(Snap(), context);
        Expect.That(SinkHasPicture(), "the picture differs " + context);
    }

    /// <summary>Starts a snapshot and runs it until the sink has this much.</summary>
    public void SnapUntil(int bytes)
    {
        Expect.Ok(Camera.BeginSnapshot(Sink));
        while (Camera.SnapshotBytes < bytes)
        {
            Expect.Is(Status.Busy, Camera.ContinueSnapshot());
            Clock.Idle();
        }
    }

    public Status Finish()
    {
        long startUs = Clock.NowUs;
        while (true)
        {
            long callUs = Clock.NowUs;
            Status status = Camera.ContinueSnapshot();
            LongestCallUs = Clock.NowUs - callUs > LongestCallUs ? Clock.NowUs - callUs : LongestCallUs;
            ElapsedUs = Clock.NowUs - startUs;
            if (status != Status.Busy || ElapsedUs > 120_000_000)
            {
                return status;
            }

            Clock.Idle();
        }
    }

    public bool SinkHasPicture()
    {
        byte[] expected = Device.Picture;
        byte[] actual = Sink.Bytes;
        int same = 0;
        while (same < actual.Length && actual[same] == expected[same])
        {
            same++;
        }

        return same == Device.PictureLength && Sink.Count == same && actual.Length == same;
    }

    /// <summary>The size in the frame header of the sink's picture, found by walking its segments.</summary>
    public string PictureSize()
    {
        byte[] jpeg = Sink.Bytes;
        int at = 2;
        while (jpeg[at + 1] != 0xC0)
        {
            at += jpeg[at + 1] == 0xFF ? 1 : 2 + (jpeg[at + 2] << 8) + jpeg[at + 3];
        }

        return ((jpeg[at + 7] << 8) | jpeg[at + 8]).ToString() + "x" + ((jpeg[at + 5] << 8) | jpeg[at + 6]).ToString();
    }

    /// <summary>Does what the firmware does with a "camera set" of one number.</summary>
    public Status Choose(Vc0706Command command, int value)
    {
        Status status = Camera.PutRow((int)command, Traits.Set, value);
        if (status == Status.Ok)
        {
            Camera.Wanted.NoteCommand(Camera, (int)command, new[] { value });
        }

        return status;
    }

    /// <summary>Gives the driver a choice from the settings file.</summary>
    public void Load(Vc0706Command command, int value) => Camera.Wanted.Put(Camera, (int)command, ChoiceState.Pending, value);

    public string Written() => Hex.Drain(Uart.Written);

    public void PowerCycle()
    {
        Device.PowerOff();
        Device.PowerOn();
    }

    public void AssertValue(Vc0706Command command, int expected)
    {
        Expect.Ok(Camera.Get(command, out int value));
        Assert.AreEqual(expected, value);
    }

    public void AssertResumedCleanly()
    {
        Assert.IsFalse(Device.IsStopped, "still stopped");
        Assert.AreEqual(0, Device.Violations, "violations");
    }
}
