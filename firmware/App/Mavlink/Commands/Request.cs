namespace ThermalBridge.App.Mavlink;

/// <summary>A command or a parameter change, from its arrival until no retransmission of it can come any more.</summary>
internal sealed class Request : Envelope
{
    // MAVSDK and PX4 retransmit for 1.5 s, and QGroundControl waits 3 s before each counted retransmission.
    private const int NumberedRepeatMs = 2500;
    private const int CountedRepeatMs = 3500;

    private int _number;
    private int _confirmation;

    public MavCommand Command { get; private set; }

    /// <summary>A zoom type, a message id, a parameter, or a number of pictures.</summary>
    public int Subject { get; private set; }

    public int Value { get; private set; }

    public int ReceivedMs { get; private set; }

    /// <summary>None until it is queued or answered, and InProgress while it is queued.</summary>
    public MavResult Result { get; private set; }

    /// <summary>Whether the other command for a single picture came with it, and waits for the same result.</summary>
    public bool HasTwin { get; private set; }

    public bool IsTrigger => Command is MavCommand.StartCapture or MavCommand.DigicamControl;

    public bool IsAboutCapture => IsTrigger || Command == MavCommand.StopCapture;

    public bool IsZoomStep => Command == MavCommand.SetZoom && Subject == (int)ZoomType.Step;

    public void Load(Message message, MavCommand command, int nowMs)
    {
        Address(message);
        Command = command;
        ReceivedMs = nowMs;
        Result = MavResult.None;
        HasTwin = false;
        _confirmation = message.Confirmation;
        Describe(0, 0);
    }

    /// <param name="number">The sender's own number for it, or 0.</param>
    public void Describe(int subject, int value, int number = 0)
    {
        Subject = subject;
        Value = value;
        _number = number;
    }

    public void Conclude(MavResult result) => Result = result;

    public void AddTwin() => HasTwin = true;

    public bool AsksSameAs(Request other) =>
        Command == other.Command && Subject == other.Subject && Value == other.Value && HasSameSender(other);

    /// <summary>If a later request is this one sent again, notes that and returns true.</summary>
    public bool TryAbsorb(Request later)
    {
        if (!AsksSameAs(later) || _number != later._number || Result is not (MavResult.InProgress or MavResult.Accepted))
        {
            return false;
        }

        bool isWaiting = Result == MavResult.InProgress;
        int ageMs = later.ReceivedMs.MsSince(ReceivedMs);
        if (later._confirmation <= _confirmation || (ageMs >= CountedRepeatMs && !isWaiting))
        {
            return _number != 0 && ageMs < NumberedRepeatMs;
        }

        _confirmation = later._confirmation;
        if (!isWaiting)
        {
            ReceivedMs = later.ReceivedMs;
        }

        return true;
    }
}
