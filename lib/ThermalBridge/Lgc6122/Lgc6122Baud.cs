using ThermalBridge.Framing;

namespace ThermalBridge.Lgc6122;

/// <summary>Keeps the port at the core's rate: through a change, a lost acknowledgement, a restart and a factory reset.</summary>
internal sealed class Lgc6122Baud
{
    public const int FactoryRate = 115200;

    private const int PingTimeoutMs = 200;
    private const int ShortKnockMs = 80;
    private const int ProofKnocks = 3;
    private const int ChangeTries = 2;
    private const int FirstRateCode = 0x02;

    private readonly Lgc6122Link _link;

    // In the order of their codes: each is twice the one before.
    private readonly int[] _rates = { 9600, 19200, 38400, FactoryRate, 921600, 57600, 230400 };
    private readonly string _noSuchRate = "baud is 9600, 19200, 38400, 57600, 115200, 230400 or 921600";
    private readonly string _unchanged = "the core kept its old rate";

    // Where else the core may turn up, or 0.
    private int _otherRate;

    public Lgc6122Baud(Lgc6122Link link) => _link = link;

    /// <summary>Asks for a sign of life. After a change that was not saved, a restarted core is found at its old rate.</summary>
    public Status Ping()
    {
        Status status = _link.Knock(_otherRate == 0 ? PingTimeoutMs : ShortKnockMs);
        if (status == Status.Ok || _otherRate == 0)
        {
            return status == Status.Ok ? status : _link.Fail(status);
        }

        int rate = _link.Port.BaudRate;
        if (!AnswersAt(_otherRate, 1))
        {
            _link.Port.BaudRate = rate;
            return _link.Fail(status);
        }

        _otherRate = 0;
        return Status.Ok;
    }

    public Status Change(int opcode, int rate)
    {
        int index = 0;
        while (_rates[index] != rate)
        {
            if (++index == _rates.Length)
            {
                return _link.Diagnostics.Fail(Status.Range, _noSuchRate);
            }
        }

        int oldRate = _link.Port.BaudRate;
        for (int attempt = 0; attempt < ChangeTries; attempt++)
        {
            // Never repeated blindly: if only the acknowledgement was lost, the core is already at the new rate.
            Status status = _link.TryWrite(opcode, FirstRateCode << index, 0, Lgc6122Link.ReplyTimeoutMs, true);
            if (!_link.WasSent)
            {
                return _link.Fail(status);
            }

            if (status == Status.Ok && !_link.IsAcknowledged)
            {
                return _link.Refused();
            }

            if (AnswersAt(rate, ProofKnocks))
            {
                _otherRate = _otherRate == 0 ? oldRate : _otherRate;
                _otherRate = _otherRate == rate ? 0 : _otherRate;
                return Status.Ok;
            }

            if (!AnswersAt(oldRate, ProofKnocks))
            {
                // The port stays at the likelier rate, and pings try the other as well.
                _link.Port.BaudRate = status == Status.Ok ? rate : oldRate;
                _otherRate = rate == oldRate ? _otherRate : status == Status.Ok ? oldRate : rate;
                return _link.Diagnostics.Fail(Status.Timeout);
            }
        }

        return _link.Diagnostics.Fail(Status.Device, _unchanged);
    }

    /// <summary>The core will restart at the rate that it has now.</summary>
    public void Saved() => _otherRate = 0;

    /// <summary>The manual does not say whether a factory reset changes the rate, so the core is looked for at both.</summary>
    public void FollowReset()
    {
        int rate = _link.Port.BaudRate;
        if (rate == FactoryRate)
        {
            return;
        }

        _otherRate = FactoryRate;
        if (!AnswersAt(rate, ProofKnocks) && AnswersAt(FactoryRate, ProofKnocks))
        {
            _otherRate = rate;
            return;
        }

        _link.Port.BaudRate = rate;
    }

    private bool AnswersAt(int rate, int knocks)
    {
        _link.Port.BaudRate = rate;
        _link.Clock.Wait(FramedLink.QuietMs);
        for (; knocks > 0; knocks--)
        {
            if (_link.Knock(ShortKnockMs) == Status.Ok)
            {
                return true;
            }
        }

        return false;
    }
}
