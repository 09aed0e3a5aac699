namespace ThermalBridge.Astir2;

/// <summary>
/// The way to the core's registers. Neither link numbers its replies, so after any fault the link is out of step
/// until a harmless request has flushed out whatever reply was still to come.
/// </summary>
internal abstract class RegisterLink
{
    /// <summary>The deadline for an ordinary reply.</summary>
    public const int ReplyMs = 200;

    protected const int MaxAttempts = 3;

    private const int PingMs = 100;

    public readonly IClock Clock;
    public readonly Diagnostics Diagnostics;

    /// <summary>The sensor's id as the core last gave it, or 0.</summary>
    public int SensorId;

    private bool _isInStep;
    private int _attempts;
    private string? _problem;
    private int _vendorCode;

    protected RegisterLink(IClock clock, Diagnostics diagnostics)
    {
        Clock = clock;
        Diagnostics = diagnostics;
    }

    public abstract string Name { get; }

    /// <summary>Whether the link can report a register that the manual calls readable, or else write-only.</summary>
    public abstract bool CanRead(int address, bool isReadable);

    /// <summary>Reads a value of up to four bytes.</summary>
    public abstract Status Read(int address, int width, out int value);

    public abstract Status Write(RegisterWrite write, bool once, int timeoutMs);

    /// <summary>Asks for <see cref="SensorId"/>.</summary>
    public abstract Status Identify();

    public abstract Status Raw(byte[] data, int count, IReport report);

    /// <summary>Makes sure that it was a core that acknowledged a write which cannot be read back.</summary>
    public virtual Status Confirm() => Status.Ok;

    public virtual Status Ping() => Finish(Resynchronise(PingMs));

    /// <summary>Has the core answer a harmless request, with retries.</summary>
    public Status Prove()
    {
        Status status;
        do
        {
            status = Resynchronise(ReplyMs);
        }
        while (Retries(status));
        return Finish(status);
    }

    public virtual void Forget()
    {
        SensorId = 0;
        LoseStep();
    }

    protected abstract Status Greet(int timeoutMs);

    protected void LoseStep() => _isInStep = false;

    protected Status GetInStep() => _isInStep ? Status.Ok : Prove();

    /// <summary>Notes why one attempt failed. Only <see cref="Finish"/> reports it.</summary>
    protected Status Fault(Status status, string? problem = null, int vendorCode = Diagnostics.NoVendorCode)
    {
        _problem = problem;
        _vendorCode = vendorCode;
        LoseStep();
        if (status == Status.Corrupt)
        {
            Diagnostics._corruptFrames++;
        }

        return status;
    }

    /// <summary>Whether to send the request again after an attempt that ended so.</summary>
    protected bool Retries(Status status)
    {
        if (status == Status.Ok || ++_attempts == MaxAttempts)
        {
            return false;
        }

        Diagnostics._retries++;
        return true;
    }

    protected Status Finish(Status status)
    {
        _attempts = 0;
        return status == Status.Ok ? status : Diagnostics.Fail(status, _problem, _vendorCode);
    }

    private Status Resynchronise(int timeoutMs)
    {
        Status status = Greet(timeoutMs);
        _isInStep = status == Status.Ok;
        return status;
    }
}
