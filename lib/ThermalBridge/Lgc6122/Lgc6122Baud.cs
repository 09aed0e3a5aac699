using ThermalBridge.Framing;

namespace ThermalBridge.Lgc6122;

/// <summary>Keeps the port at the core's rate: through a change, a lost acknowledgement, a restart and a factory reset.</summary>
internal sealed class Lgc6122Baud
{
    public const int FactoryRate = 115200;

    private const int PingTimeoutMs = 200;
    private const int ShortKnockMs = 80;

    // Each takes the late answer to those before it, so together they are as patient as a command.
    private const int ProofKnocks = 5;
    private const int ChangeTries = 2;

    private readonly Lgc6122Link _link;
    private readonly ISerialPort _port;

    private readonly string _noSuchRate = "baud is 9600, 19200, 38400, 57600, 115200, 230400 or 921600";
    private readonly string _unchanged = "the core kept its old rate";

    // The rate to which a restart would take the core back, and the one that it may have after an unproven change. 0 is none.
    private int _storedRate;
    private int _unprovenRate;

    public Lgc6122Baud(Lgc6122Link link)
    {
        _link = link;
        _port = link.Uart;
    }

    /// <summary>Asks for a sign of life. After a change that was not saved, a restarted core is found at its old rate.</summary>
    public Status Ping()
    {
        int rate = _port.BaudRate;
        int otherRate = _unprovenRate != 0 ? _unprovenRate : _storedRate;
        bool hasOtherRate = otherRate != 0 && otherRate != rate;
        Status status = _link.Ping(hasOtherRate ? ShortKnockMs : PingTimeoutMs);

        // A complaint is a good frame too, so the rate is right.
        if (hasOtherRate && status != Status.Ok && status != Status.Device)
        {
            if (AnswersAt(otherRate, 1))
            {
                status = Status.Ok;
            }
            else
            {
                _port.BaudRate = rate;
            }
        }

        if (status != Status.Ok)
        {
            return _link.Fail(status);
        }

        _unprovenRate = 0;
        return Status.Ok;
    }

    public Status Change(int opcode, int rate)
    {
        int code = rate switch
        {
            9600 => 0x02,
            19200 => 0x04,
            38400 => 0x08,
            FactoryRate => 0x10,
            921600 => 0x20,
            57600 => 0x40,
            230400 => 0x80,
            _ => 0,
        };
        if (code == 0)
        {
            return _link.Diagnostics.Fail(Status.Range, _noSuchRate);
        }

        int oldRate = _port.BaudRate;
        _storedRate = _storedRate == 0 ? oldRate : _storedRate;
        for (int attempt = 0; attempt < ChangeTries; attempt++)
        {
            // Never repeated blindly: if only the acknowledgement was lost, the core is already at the new rate.
            Status status = _link.TryWrite(opcode, code, 0, Lgc6122Link.ReplyTimeoutMs, true);
            if (!_link.WasAwaited)
            {
                _unprovenRate = rate;
                return _link.Fail(status);
            }

            if (status == Status.Ok && !_link.IsAcknowledged)
            {
                return _link.Refused();
            }

            if (AnswersAt(rate, ProofKnocks))
            {
                _unprovenRate = 0;
                return Status.Ok;
            }

            if (!AnswersAt(oldRate, ProofKnocks))
            {
                // The port stays at the likelier rate, and pings try the other as well.
                _port.BaudRate = status == Status.Ok ? rate : oldRate;
                _unprovenRate = status == Status.Ok ? oldRate : rate;
                return _link.Diagnostics.Fail(Status.Timeout);
            }
        }

        return _link.Diagnostics.Fail(Status.Device, _unchanged);
    }

    /// <summary>After a confirmed save, the core will restart at the rate that it has now.</summary>
    public void Saved(bool isConfirmed) => _storedRate = isConfirmed ? 0 : _storedRate;

    /// <summary>The manual does not say whether a factory reset changes the rate, so the core is looked for at both.</summary>
    public void FollowReset()
    {
        int rate = _port.BaudRate;
        if (rate == FactoryRate)
        {
            return;
        }

        // A core that keeps its rate for now may still restart at the factory's.
        _storedRate = FactoryRate;
        if (_link.WasAwaited && !AnswersAt(rate, ProofKnocks) && !AnswersAt(FactoryRate, ProofKnocks))
        {
            _port.BaudRate = rate;
        }
    }

    private bool AnswersAt(int rate, int knocks)
    {
        _port.BaudRate = rate;
        _link.Clock.Wait(FramedLink.QuietMs);
        return _link.Knock(ShortKnockMs, knocks) == Status.Ok;
    }
}
