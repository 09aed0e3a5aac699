namespace ThermalBridge.App.Mavlink;

/// <summary>A command or a parameter change, from its arrival until no retransmission of it can come any more.</summary>
internal sealed class Request : Envelope
{
    // MAVSDK and PX4 retransmit for 1.5 s, and QGroundControl waits 3 s before each counted retransmission.
    private const int NumberedRepeatMs = 2500;
    private const int CountedRepeatMs = 3500;

    // There are eight requests, and on a board a number costs 4 bytes of heap in an array but 12 in a field.
    private const int CommandAt = 0;
    private const int SubjectAt = 1;
    private const int ValueAt = 2;
    private const int NumberAt = 3;
    private const int ConfirmationAt = 4;
    private const int ReceivedMsAt = 5;
    private const int ResultAt = 6;
    private const int TwinsAt = 7;

    private readonly int[] _numbers = new int[TwinsAt + 1];

    public MavCommand Command => (MavCommand)_numbers[CommandAt];

    /// <summary>A zoom type, a message id, a parameter, or a number of pictures.</summary>
    public int Subject => _numbers[SubjectAt];

    public int Value => _numbers[ValueAt];

    public int ReceivedMs => _numbers[ReceivedMsAt];

    /// <summary>None until it is queued or answered, and InProgress while it is queued.</summary>
    public MavResult Result => (MavResult)_numbers[ResultAt];

    /// <summary>Whether the other command for a single picture came with it, and waits for the same result.</summary>
    public bool HasTwin => _numbers[TwinsAt] != 0;

    public bool IsTrigger => Command is MavCommand.StartCapture or MavCommand.DigicamControl;

    public bool IsAboutCapture => IsTrigger || Command == MavCommand.StopCapture;

    public bool IsZoomStep => Command == MavCommand.SetZoom && Subject == (int)ZoomType.Step;

    private int Number => _numbers[NumberAt];

    private int Confirmation => _numbers[ConfirmationAt];

    public void Load(Message message, MavCommand command, int nowMs)
    {
        Address(message);
        _numbers[CommandAt] = (int)command;
        _numbers[ConfirmationAt] = message.Confirmation;
        _numbers[ReceivedMsAt] = nowMs;
        _numbers[TwinsAt] = 0;
        Describe(0, 0);
        Conclude(MavResult.None);
    }

    /// <summary>Says what it asks for, and gives the sender's own number for it, or 0.</summary>
    public void Describe(int subject, int value, int number = 0)
    {
        _numbers[SubjectAt] = subject;
        _numbers[ValueAt] = value;
        _numbers[NumberAt] = number;
    }

    public void Conclude(MavResult result) => _numbers[ResultAt] = (int)result;

    public void AddTwin() => _numbers[TwinsAt]++;

    public bool AsksSameAs(Request other) =>
        Command == other.Command && Subject == other.Subject && Value == other.Value && HasSameSender(other);

    /// <summary>If a later request is this one sent again, notes that and returns true.</summary>
    public bool TryAbsorb(Request later)
    {
        if (!AsksSameAs(later) || Number != later.Number || Result is not (MavResult.InProgress or MavResult.Accepted))
        {
            return false;
        }

        bool isWaiting = Result == MavResult.InProgress;
        int ageMs = later.ReceivedMs.MsSince(ReceivedMs);
        if (later.Confirmation <= Confirmation || (ageMs >= CountedRepeatMs && !isWaiting))
        {
            return Number != 0 && ageMs < NumberedRepeatMs;
        }

        _numbers[ConfirmationAt] = later.Confirmation;
        if (!isWaiting)
        {
            _numbers[ReceivedMsAt] = later.ReceivedMs;
        }

        return true;
    }
}
