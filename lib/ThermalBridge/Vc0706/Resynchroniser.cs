namespace ThermalBridge.Vc0706;

/// <summary>
/// Gets back in step after a fault, without waiting. A chunk does not carry its address, so a late one would pass for the next.
/// This lets the line fall quiet, then sends a fence: a query unlike any that is unanswered. Its reply proves that nothing older is under way.
/// </summary>
internal sealed class Resynchroniser
{
    private const int QuietMs = 40;
    private const int FenceCount = 3;

    private readonly Link _link;
    private readonly Request _request;
    private int _fencesSent;
    private int _giveUpAtMs;
    private int _heardAtMs;

    public Resynchroniser(Link link, Request request)
    {
        _link = link;
        _request = request;
    }

    /// <param name="chunkBytes">How much the camera may still have to send.</param>
    public void Begin(int chunkBytes)
    {
        _fencesSent = 0;
        _heardAtMs = _link.Clock.NowMs;
        _giveUpAtMs = _heardAtMs + Link.ReplyTimeoutMs + _link.WireMs(chunkBytes);
    }

    /// <summary>Busy, then Ok, or Timeout if no fence is answered.</summary>
    public Status Poll()
    {
        if (_fencesSent == 0)
        {
            int nowMs = _link.Clock.NowMs;
            _heardAtMs = _link.Listen() ? nowMs : _heardAtMs;
            if ((uint)(nowMs - _heardAtMs) <= QuietMs && _giveUpAtMs - nowMs > 0)
            {
                return Status.Busy;
            }
        }
        else
        {
            Status status = _link.Poll();
            if (status is Status.Busy or Status.Ok or Status.Device)
            {
                return status == Status.Busy ? status : Status.Ok;
            }

            if (_fencesSent == FenceCount)
            {
                return Status.Timeout;
            }
        }

        Opcode fence = ++_fencesSent == 1 ? Opcode.Version : _fencesSent == 2 ? Opcode.GetNotices : Opcode.GetMirror;
        _link.Send(_request.Begin(fence), Link.ReplyTimeoutMs);
        return Status.Busy;
    }
}
