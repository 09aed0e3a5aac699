namespace ThermalBridge.Astir2;

/// <summary>
/// The way to the core's registers. Neither link numbers its replies, so after any fault the link is out of step
/// until a harmless request has flushed out whatever reply was still to come.
/// A method whose name begins with Try records no failure: its caller does, through <see cref="Finish"/>.
/// </summary>
internal abstract class RegisterLink : DeviceLink
{
    /// <summary>How long a save, a restart or a change to the bad pixel list may take.</summary>
    public const int SlowMs = 3500;

    protected const int MaxAttempts = 3;

    // The fail-safe firmware takes "several seconds longer" to start.
    private const int LongestRestartMs = 12_000;

    private readonly string _unconfirmed = "it was sent once, but the core did not confirm it, so it may or may not have run";
    private string? _problem;
    private int _vendorCode;

    protected RegisterLink(string name, ISerialPort? uart, IClock clock, int bufferBytes)
        : base(name, uart, clock, bufferBytes)
    {
    }

    /// <summary>The sensor's id as the core last gave it, or 0.</summary>
    public int SensorId { get; protected set; }

    /// <summary>The deadline for an ordinary reply.</summary>
    public abstract int ReplyMs { get; }

    /// <summary>Whether the next reply is sure to belong to the next request.</summary>
    protected bool IsInStep { get; set; }

    /// <summary>When the last write left.</summary>
    protected int WrittenMs { get; set; }

    /// <summary>Whether the link can report the register of a setting.</summary>
    public abstract bool CanRead(int address);

    /// <summary>
    /// Reads a value of up to four bytes. <see cref="Status.NotKnown"/> is a core that cannot report it after all.
    /// </summary>
    public abstract Status Read(int address, int width, out int value);

    /// <summary>Writes registers that take no time.</summary>
    public Status Write(RegisterWrite write, bool once) => Finish(TryWrite(write, once, ReplyMs));

    /// <summary>
    /// Sends a write that cannot be read back, and waits out any work on the flash that its last register starts.
    /// </summary>
    public Status Commit(RegisterWrite write, bool once)
    {
        if (!Register.IsSlow(write.LastAddress))
        {
            Status written = Write(write, once);
            return written == Status.Ok ? Confirm() : written;
        }

        // The answer may come before the work or after it, so only an earlier question can find a silent core quickly.
        Status status = Prove();
        if (status != Status.Ok)
        {
            return status;
        }

        // Even an error may be about something else, and whoever reads our reply may cut the power. The margin is for the wire.
        status = TryWrite(write, true, SlowMs + ReplyMs);
        Clock.WaitSince(WrittenMs, SlowMs + Astir2Core.FrameMs);
        if (write.LastAddress == Register.Restart && status != Status.Device)
        {
            return AwaitRestart();
        }

        if (status == Status.Timeout)
        {
            return Diagnostics.Fail(status, _unconfirmed);
        }

        return status == Status.Ok ? Prove() : Finish(status);
    }

    /// <summary>Asks for <see cref="SensorId"/>.</summary>
    public virtual Status Identify() => Prove();

    /// <summary>Sends bytes as they are, and leaves the answer in the buffer.</summary>
    public abstract Status Raw(byte[] data, int count, out int length);

    /// <summary>Makes sure that a core acknowledged a write which cannot be read back. An empty SPI bus does so too.</summary>
    public Status Confirm() => Uart == null ? Prove() : Status.Ok;

    /// <summary>Asks once, and briefly, for a sign of life.</summary>
    public abstract Status Ping();

    /// <summary>Has the core answer a harmless request, with retries.</summary>
    public Status Prove() => Finish(TryProve());

    public virtual void Forget()
    {
        SensorId = 0;
        IsInStep = false;
    }

    protected abstract Status TryWrite(RegisterWrite write, bool once, int timeoutMs);

    /// <summary>Sends the harmless request once. Success puts the link in step.</summary>
    protected abstract Status TryGreet();

    protected Status TryGetInStep() => IsInStep ? Status.Ok : TryProve();

    protected Status TryProve()
    {
        Status status = TryGreet();
        for (int attempt = 1; Retries(status, attempt); attempt++)
        {
            status = TryGreet();
        }

        return status;
    }

    /// <summary>Notes why one attempt failed.</summary>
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

    /// <summary>Whether to send the request again after an attempt, counted from 1, that ended so.</summary>
    protected bool Retries(Status status, int attempt)
    {
        if (status == Status.Ok || attempt >= MaxAttempts)
        {
            return false;
        }

        Diagnostics.CountRetry();
        return true;
    }

    protected Status Finish(Status status) => status == Status.Ok ? status : Diagnostics.Fail(status, _problem, _vendorCode);

    /// <summary>A core may restart before it can acknowledge, so its next answer is what counts.</summary>
    private Status AwaitRestart()
    {
        Status status;
        do
        {
            status = TryGreet();
        }
        while (status != Status.Ok && Clock.MsSince(WrittenMs) < LongestRestartMs);
        return Finish(status);
    }
}
