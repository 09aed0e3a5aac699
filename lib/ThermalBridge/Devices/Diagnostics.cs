namespace ThermalBridge;

/// <summary>Why a device's last failed call failed, and how its link has fared.</summary>
public sealed class Diagnostics
{
    /// <summary>The value of <see cref="VendorCode"/> when the device gave none.</summary>
    public const int NoVendorCode = -1;

    /// <summary>Whether the last failure was <see cref="OutOfRange"/>, which gives limits.</summary>
    internal bool HasLimits;

    internal int Minimum;
    internal int Maximum;

    internal int _requests;
    internal int _retries;
    internal int _corruptFrames;
    private string? _problem;
    private int _vendorCode = NoVendorCode;
    private int _timeouts;
    private int _deviceErrors;

    internal Diagnostics()
    {
    }

    /// <summary>Receives the device's traffic while it is set.</summary>
    public ITrace? Trace { get; set; }

    /// <summary>What went wrong in words, if there is more to say than the status. For a range error, the argument's name.</summary>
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

    /// <summary>Records the failure that a call is about to return. Call it once per failed call.</summary>
    internal Status Fail(Status status, string? problem = null, int vendorCode = NoVendorCode)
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

    internal Status OutOfRange(string? argumentName, int minimum, int maximum)
    {
        Fail(Status.Range, argumentName);
        HasLimits = true;
        Minimum = minimum;
        Maximum = maximum;
        return Status.Range;
    }

    internal void ClearFailure() => Fail(Status.Ok);
}
