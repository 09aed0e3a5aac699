using ThermalBridge.App.Payload;
using ThermalBridge.App.Platform;

namespace ThermalBridge.App.Mavlink;

/// <summary>What the front end's constructor builds from, each time that MAVLink is chosen. Nothing else takes it.</summary>
internal sealed class MavlinkParts
{
    public MavlinkParts(Board board, HostInput input, PayloadParts payload)
    {
        Board = board;
        Input = input;
        Payload = payload;
    }

    public Board Board { get; }

    public HostInput Input { get; }

    public PayloadParts Payload { get; }
}
