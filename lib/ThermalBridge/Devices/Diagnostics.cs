namespace ThermalBridge;

/// <summary>Why a device's last failed call failed, and how its link has fared.</summary>
public sealed class Diagnostics
{
    /// <summary>The value of <see cref="VendorCode"/> when the device gave none.</summary>
    public const int NoVendorCode = -1;

    internal Diagnostics()
    {
    }

    /// <summary>Receives the device's traffic while it is set.</summary>
    public ITrace? Trace { get; set; }

    /// <summary>What went wrong in words, if there is more to say than the status. For a range error, the argument's name.</summary>
    public string? Problem { get; private set; }

    /// <summary>The device's own error code, or <see cref="NoVendorCode"/>.</summary>
    public int VendorCode { get; private set; } = NoVendorCode;

    /// <summary>Requests sent, retries included.</summary>
    public int Requests { get; internal set; }

    /// <summary>Requests that were sent again.</summary>
    public int Retries { get; internal set; }

    /// <summary>Calls that ended in <see cref="Status.Timeout"/>.</summary>
    public int Timeouts { get; private set; }

    /// <summary>Damaged frames or chunks seen, whether or not a retry made up for them.</summary>
    public int CorruptFrames { get; internal set; }

    /// <summary>Calls that ended in <see cref="Status.Device"/>.</summary>
    public int DeviceErrors { get; private set; }

    /// <summary>Whether the last failure was <see cref="OutOfRange"/>, which gives limits.</summary>
    internal bool HasLimits { get; private set; }

    internal int Minimum { get; private set; }

    internal int Maximum { get; private set; }

    /// <summary>Records the failure that a call is about to return. Call it once per failed call.</summary>
    internal Status Fail(Status status, string? problem = null, int vendorCode = NoVendorCode)
    {
        Problem = problem;
        VendorCode = vendorCode;
        HasLimits = false;
        if (status == Status.Timeout)
        {
            Timeouts++;
        }
        else if (status == Status.Device)
        {
            DeviceErrors++;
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
