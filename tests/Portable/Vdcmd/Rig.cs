using ThermalBridge.Simulation;
using ThermalBridge.Vdcmd;

namespace ThermalBridge.Tests.Vdcmd;

/// <summary>A driver on a logged bus. Its clock wraps a second after the start.</summary>
internal sealed class Rig
{
    private Rig(VdcmdFamily family, bool isSimulated)
    {
        Simulator = family == VdcmdFamily.Asic2121W ? new SimulatedVdcmd(Clock) : new SimulatedVdcmd(Clock, 640, 512);
        Bus = new BusLog(isSimulated ? Simulator : null);
        Core = new VdcmdCore(Bus, Clock, family);
    }

    public VirtualClock Clock { get; } = new(int.MaxValue - 1000);

    public SimulatedVdcmd Simulator { get; }

    public BusLog Bus { get; }

    public VdcmdCore Core { get; }

    /// <summary>The fields that the last line reported.</summary>
    public string Fields { get; private set; } = "";

    public long ElapsedMs => Clock.NowUs / 1000;

    public static Rig Small() => new(VdcmdFamily.Asic2121W, true);

    public static Rig Large() => new(VdcmdFamily.Asic640, true);

    public static Rig Scripted(VdcmdFamily family = VdcmdFamily.Asic2121W) => new(family, false);

    /// <summary>What the lines have chosen, as the firmware keeps it.</summary>
    public WantedState Wanted { get; } = new();

    /// <summary>Starts the video at the sensor's size, and clears the log.</summary>
    public Rig Streaming(VdcmdVideoPort port = VdcmdVideoPort.Dvp)
    {
        Expect.Ok(Core.StartVideo(Core.SensorWidth, Core.SensorHeight, 25, port));
        Bus.Take();
        return this;
    }

    /// <summary>Takes the core into use as the firmware does.</summary>
    public Rig Supervised(VdcmdStartUp startUp = VdcmdStartUp.Dvp)
    {
        Core.Video.ChooseStartUp(startUp);
        Expect.Ok(Core.Ping());
        Restore();
        Bus.Take();
        return this;
    }

    /// <summary>Pings as the firmware does, restores the choices if the core has restarted, and says whether it had.</summary>
    public bool Check()
    {
        Expect.Ok(Core.Ping());
        bool hasRestarted = Core.Diagnostics.TakeRestart() || Wanted.HasLostAChoice(Core);
        if (hasRestarted)
        {
            Restore();
        }

        return hasRestarted;
    }

    public void PowerCycle()
    {
        Simulator.PowerOff();
        Simulator.PowerOn();
        Clock.AdvanceMs(SimulatedVdcmd.BootMs);
    }

    /// <summary>Runs lines that are parted by '|', each of which must succeed.</summary>
    public Rig Does(string lines)
    {
        foreach (string line in lines.Split('|'))
        {
            Expect.Ok(Run(line), line);
        }

        return this;
    }

    public void Zoom(int hundredths)
    {
        Expect.Ok(Core.Set(Setting.Zoom, hundredths, out int applied));
        Wanted.Put(Core, Choice.Of(Setting.Zoom), ChoiceState.InForce, applied);
    }

    /// <summary>Runs a line such as "set brightness 200", with arguments in decimal.</summary>
    public Status Run(string line)
    {
        string[] words = line.Split(' ');
        int row = 0;
        while (row < Core.Commands.RowCount && Core.Commands.Name(row) != words[1])
        {
            row++;
        }

        Expect.That(row < Core.Commands.RowCount, "no row for: " + line);
        var arguments = new Arguments();
        for (int index = 2; index < words.Length; index++)
        {
            arguments.Values[index - 2] = int.Parse(words[index]);
        }

        var report = Transcript.Verbose();
        Traits verb = words[0] == "set" ? Traits.Set : Traits.Do;
        Status status = Core.Run(row, words[0] == "get" ? Traits.Get : verb, arguments, report);
        if (status == Status.Ok && words[0] != "get")
        {
            Wanted.NoteCommand(Core, row, arguments.Values);
        }

        Fields = report.Fields;
        return status;
    }

    public Status Raw(string hex)
    {
        byte[] bytes = Hex.Parse(hex);
        var report = Transcript.Verbose();
        Status status = Core.Raw(bytes, bytes.Length, report);
        Fields = report.Fields;
        return status;
    }

    public void Reports(string line, string fields)
    {
        Expect.Ok(Run(line), line);
        Assert.AreEqual(fields, Fields, line);
    }

    /// <summary>The line is refused with these limits, and the bus stays quiet.</summary>
    public void Refuses(string line, int minimum, int maximum)
    {
        Bus.KeepsStatusPolls = true;
        Bus.Take();
        Expect.Is(Status.Range, Run(line), line);
        Assert.IsTrue(Core.Diagnostics.HasLimits, line);
        Assert.AreEqual(minimum, Core.Diagnostics.Minimum, line);
        Assert.AreEqual(maximum, Core.Diagnostics.Maximum, line);
        Assert.AreEqual("", Bus.Take(), line);
        Bus.KeepsStatusPolls = false;
    }

    public void Fails(Status expected, string problem, Status actual)
    {
        Expect.Is(expected, actual, problem);
        Expect.Contains(problem, Core.Diagnostics.Problem ?? "");
    }

    public void StillWorks()
    {
        Reports("set contrast 77", "contrast=77");
        Assert.AreEqual(30, Simulator.ContrastPercent);
        Assert.AreEqual(0, Simulator.Violations);
    }

    private void Restore()
    {
        Core.Forget();
        Wanted.MarkAllPending();
        for (int choice = Wanted.NextPending(Core); choice != Choice.None; choice = Wanted.NextPending(Core))
        {
            Expect.Ok(Wanted.Restore(Core, choice), "restoring choice " + choice.ToString());
        }
    }
}
