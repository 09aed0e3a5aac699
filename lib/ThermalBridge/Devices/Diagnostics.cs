namespace ThermalBridge;

/// <summary>Why a device's last failed call failed, and how its link has fared.</summary>
public sealed class Diagnostics
{
    /// <summary>The value of <see cref="VendorCode"/> when the device gave none.</summary>
    public const int NoVendorCode = -1;

    private readonly string _notApplied = "the device did not apply the value";
    private string? _problem;
    private int _vendorCode = NoVendorCode;
    private ITrace? _trace;
    private bool _hasRestarted;
    private int _requests;
    private int _retries;
    private int _corruptFrames;
    private int _timeouts;
    private int _deviceErrors;

    internal Diagnostics()
    {
    }

    /// <summary>Receives the device's traffic while it is set.</summary>
    public ITrace? Trace
    {
        get => _trace;
        set => _trace = value;
    }

    /// <summary>
    /// What went wrong in words, if there is more to say than the status. For a range error, the argument's name.
    /// </summary>
    public string? Problem => _problem;

    /// <summary>The device's own error code, or <see cref="NoVendorCode"/>.</summary>
    public int VendorCode => _vendorCode;

    /// <summary>Requests sent, retries included.</summary>
    public int Requests => _requests;

    /// <summary>Requests that were sent again.</summary>
    public int Retries => _retries;

    /// <summary>Calls that ended in <see cref="Status.Timeout"/>.</summary>
    public int Timeouts => _timeouts;

    /// <summary>Damaged frames or chunks seen, whether or not a retry made up for them.</summary>
    public int CorruptFrames => _corruptFrames;

    /// <summary>Calls that ended in <see cref="Status.Device"/>.</summary>
    public int DeviceErrors => _deviceErrors;

    /// <summary>Whether the last failure was <see cref="OutOfRange"/>, which gives limits.</summary>
    internal bool HasLimits { get; private set; }

    internal int Minimum { get; private set; }

    internal int Maximum { get; private set; }

    internal void CountRequest() => _requests++;

    internal void CountRetry() => _retries++;

    internal void CountCorruptFrame() => _corruptFrames++;

    /// <summary>Records evidence that the device has restarted, such as its boot text.</summary>
    internal void NoteRestart() => _hasRestarted = true;

    /// <summary>True once after <see cref="NoteRestart"/>.</summary>
    internal bool TakeRestart()
    {
        bool hasRestarted = _hasRestarted;
        _hasRestarted = false;
        return hasRestarted;
    }

    /// <summary>Records the failure that a call is about to return. Call it once per failed call.</summary>
    internal Status Fail(Status status, string? problem, int vendorCode)
    {
        _problem = problem;
        _vendorCode = vendorCode;
        HasLimits = false;
        if (status == Status.Timeout)
        {
            _timeouts++;
        }
        else if (status == Status.Device)
        {
            _deviceErrors++;
        }

        return status;
    }

    internal Status Fail(Status status, string? problem = null) => Fail(status, problem, NoVendorCode);

    /// <summary>A setting read back with another value.</summary>
    internal Status NotApplied() => Fail(Status.Device, _notApplied);

    internal Status OutOfRange(string? argumentName, int minimum, int maximum)
    {
        Fail(Status.Range, argumentName);
        HasLimits = true;
        Minimum = minimum;
        Maximum = maximum;
        return Status.Range;
    }

    internal void ClearFailure() => Fail(Status.Ok);

    /// <summary>Counts and traces a request.</summary>
    internal void Sent(byte[] buffer, int offset, int count)
    {
        _requests++;
        _trace?.Sent(buffer, offset, count);
    }

    internal void Received(byte[] buffer, int offset, int count)
    {
        if (count > 0)
        {
            _trace?.Received(buffer, offset, count);
        }
    }
}
