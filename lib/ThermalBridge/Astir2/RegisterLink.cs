namespace ThermalBridge.Astir2;

/// <summary>
/// The way to the core's registers. Neither link numbers its replies, so after any fault the link is out of step
/// until a harmless request has flushed out whatever reply was still to come.
/// </summary>
internal abstract class RegisterLink : DeviceLink
{
    /// <summary>The deadline for an ordinary reply.</summary>
    public const int ReplyMs = 200;

    public const int PingMs = 100;

    protected const int MaxAttempts = 3;

    /// <summary>The sensor's id as the core last gave it, or 0.</summary>
    public int SensorId;

    protected bool IsInStep;

    private int _attempts;
    private string? _problem;
    private int _vendorCode;

    protected RegisterLink(string name, ISerialPort? uart, IClock clock, int bufferBytes)
        : base(name, uart, clock, bufferBytes)
    {
    }

    /// <summary>Whether the link can report the register of a setting.</summary>
    public abstract bool CanRead(int address);

    /// <summary>Reads a value of up to four bytes.</summary>
    public abstract Status Read(int address, int width, out int value);

    public abstract Status Write(RegisterWrite write, bool once, int timeoutMs);

    /// <summary>Asks for <see cref="SensorId"/>.</summary>
    public virtual Status Identify() => Prove();

    /// <summary>Sends bytes as they are, and leaves the answer in the buffer.</summary>
    public abstract Status Raw(byte[] data, int count, out int length);

    /// <summary>Makes sure that it was a core that acknowledged a write which cannot be read back. An empty SPI bus does so too.</summary>
    public Status Confirm() => Uart == null ? Prove() : Status.Ok;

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
        IsInStep = false;
    }

    protected abstract Status Greet(int timeoutMs);

    protected Status GetInStep() => IsInStep ? Status.Ok : Prove();

    /// <summary>Notes why one attempt failed. Only <see cref="Finish"/> reports it.</summary>
    protected Status Fault(Status status, string? problem = null, int vendorCode = Diagnostics.NoVendorCode)
    {
        _problem = problem;
        _vendorCode = vendorCode;
        IsInStep = false;
        if (status == Status.Corrupt)
        {
            Diagnostics.CountCorruptFrame();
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

        Diagnostics.CountRetry();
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
        IsInStep = status == Status.Ok;
        return status;
    }
}
