using ThermalBridge.App.Payload;
using ThermalBridge.App.Platform;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Mavlink;

/// <summary>What the front end is built from, each time that it is chosen.</summary>
internal sealed class MavlinkParts
{
    public MavlinkParts(Board board, HostInput input, LoopClock clock, PayloadParts payload)
    {
        Board = board;
        Input = input;
        Clock = clock;
        Payload = payload;
    }

    public Board Board { get; }

    public HostInput Input { get; }

    public LoopClock Clock { get; }

    public PayloadParts Payload { get; }

    public Config Config => Payload.Config;

    public CoreSlot Core => Payload.Core;

    public CameraSlot Camera => Payload.Camera;

    public JobRunner Jobs => Payload.Jobs;
}
