using ThermalBridge.Astir2;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Astir2;

/// <summary>A driver that has pinged a device which knows only the lines that it is given.</summary>
internal sealed class Script
{
    public const string Done = "\nDone\r\n";

    // Every field differs. Contrast and brightness are CR and LF.
    public const string LowFirst =
        "00 00 00 00 78 56 34 12 03 0D 0A 34 12 02 0F 09 7D 21 04 18 09 01 E8 03 05 0E 02 00 00 00 00 03 13 10";

    public const string HighFirst =
        "00 00 00 00 12 34 56 78 03 0D 0A 12 34 02 0F 09 7D 21 04 09 18 01 03 E8 05 0E 02 00 00 00 00 03 13 10";

    public Script(string block = LowFirst)
    {
        var clock = new VirtualClock();
        var port = new SimulatedUart(clock, baudRate: 57600);
        Block = block;
        Device = new ScriptedUartDevice(port);
        Core = new Astir2Core(port, clock);
        Expect.Ok(Greeting().On("read info\r", "\n640x480\r\n" + Done).Core.Ping());
    }

    /// <summary>The answer to each "read config" that is expected from now on.</summary>
    public string Block { get; set; }

    public ScriptedUartDevice Device { get; }

    public Astir2Core Core { get; }

    public Script On(string line, string reply = Done)
    {
        Device.On(Ascii.Bytes(line), Ascii.Bytes(reply));
        return this;
    }

    public Script Config()
    {
        Device.On(Ascii.Bytes("read config\r"), Hex.Parse(Block));
        return this;
    }

    public Script Greeting() => On("?\r", "\nErr: Command not recognized\r\n").Config();

    public void Verified(Astir2Command command, int value, string line)
    {
        Expect.Ok(On(line).Config().Config().Core.Set(command, value), line);
        Device.AssertDone();
    }
}
