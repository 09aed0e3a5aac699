using ThermalBridge.Vdcmd;

namespace ThermalBridge.Tests.Vdcmd;

/// <summary>Tries a line on both chip families: one that has the command sends its bytes, the other sends nothing.</summary>
internal sealed class Pair
{
    private readonly Rig[] _scripted = { Rig.Scripted(), Rig.Scripted(VdcmdFamily.Asic640) };
    private readonly Rig[] _simulated = { Rig.Small().Streaming(), Rig.Large().Streaming() };
    private readonly bool[] _hasCommand;

    private Pair(params bool[] hasCommand) => _hasCommand = hasCommand;

    public static Pair Both() => new(true, true);

    public static Pair Only256() => new(true, false);

    public static Pair Only640() => new(false, true);

    public void Sends(string line, string wire, string reply = "", string fields = "")
    {
        SendsOnItsOwnFamily(line, wire, reply, fields);
        for (int family = 0; family < _hasCommand.Length; family++)
        {
            if (!_hasCommand[family])
            {
                int transfers = _simulated[family].Simulator.Transfers;
                Expect.Is(Status.Unsupported, _simulated[family].Run(line), line);
                Assert.AreEqual(transfers, _simulated[family].Simulator.Transfers, line);
            }
        }
    }

    public void SendsOnItsOwnFamily(string line, string wire, string reply = "", string fields = "")
    {
        for (int family = 0; family < _hasCommand.Length; family++)
        {
            if (_hasCommand[family])
            {
                _scripted[family].Bus.Reply = reply;
                _scripted[family].Reports(line, fields);
                Assert.AreEqual(wire, _scripted[family].Bus.Take(), line);

                Expect.Ok(_simulated[family].Run(line), "simulated " + line);
                Assert.AreEqual(wire, _simulated[family].Bus.Take(), line);
                Assert.AreEqual(0, _simulated[family].Simulator.Violations, line);
            }
        }
    }
}
