using static ThermalBridge.App.Mavlink.Layout;

namespace ThermalBridge.App.Mavlink;

/// <summary>Acknowledgements: a final one for each request, and "in progress" while it waits or runs.</summary>
internal sealed class Answers
{
    // Senders retry after half a second or more, and wait a few seconds after "in progress".
    private const int FirstProgressMs = 300;
    private const int ProgressPeriodMs = 1000;
    private const int UnknownProgress = byte.MaxValue;

    private readonly RequestQueue _queue;
    private readonly Parameters _parameters;
    private readonly MavlinkWriter _writer;
    private int _lastProgressMs;

    public Answers(RequestQueue queue, Parameters parameters, MavlinkWriter writer)
    {
        _queue = queue;
        _parameters = parameters;
        _writer = writer;
    }

    /// <summary>Ends a request, with its final result.</summary>
    public void Finish(Request request, MavResult result)
    {
        _queue.End(request, result);
        Send(request, result);
        if (request.HasTwin)
        {
            bool isLegacy = request.Command == MavCommand.DigicamControl;
            Send(request, isLegacy ? MavCommand.StartCapture : MavCommand.DigicamControl, result);
        }
    }

    /// <summary>Sends a result, unless it is <see cref="MavResult.None"/>.</summary>
    public void Send(Request request, MavResult result)
    {
        if (result == MavResult.None)
        {
            return;
        }

        if (request.Command == MavCommand.SetParameter)
        {
            _parameters.Acknowledge(request, result);
        }
        else if (request.Command != MavCommand.ResetSettings || result is MavResult.Accepted or MavResult.Denied)
        {
            Send(request, request.Command, result);
        }
        else if (result != MavResult.InProgress)
        {
            // "In progress" for a reset aborts a MAVSDK program, and "unsupported" blocks QGroundControl's shutter.
            Send(request, request.Command, MavResult.Failed);
        }
    }

    public void TellProgress(int nowMs)
    {
        for (int index = 0; index < _queue.Count; index++)
        {
            Request request = _queue[index];
            int ageMs = nowMs.MsSince(request.ReceivedMs);
            int sinceLastMs = Numbers.Min(nowMs.MsSince(_lastProgressMs), ageMs);
            if (RemindersBy(ageMs) != RemindersBy(ageMs - sinceLastMs))
            {
                Send(request, MavResult.InProgress);
            }
        }

        _lastProgressMs = nowMs;
    }

    private static int RemindersBy(int ageMs) => (ageMs + ProgressPeriodMs - FirstProgressMs) / ProgressPeriodMs;

    private void Send(Request request, MavCommand command, MavResult result) =>
        _writer.Begin(MessageId.CommandAck, request.OurSystem)
            .Put(CommandAckId, (int)command)
            .Put(CommandAckResult, (int)result)
            .Put(CommandAckProgress, result == MavResult.InProgress ? UnknownProgress : 0)
            .Put(CommandAckTargetSystem, request.System)
            .Put(CommandAckTargetComponent, request.Component)
            .Send();
}
