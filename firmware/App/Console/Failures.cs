using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>Turns a driver's status into an error line that says what to fix.</summary>
internal static class Failures
{
    public static readonly string Usage = "usage: ";
    public static readonly string Unknown = "unknown";

    private static readonly string Lacks = "% has no %";
    private static readonly string Silent = "no answer from % on %";
    private static readonly string AtRate = " at % baud";
    private static readonly string CheckUart = "check power, wiring, port and baud";
    private static readonly string CheckBus = "check power and wiring";
    private static readonly string Damaged = "damaged answer from %";
    private static readonly string CheckGround = "check wiring and ground";
    private static readonly string Refused = "% failed at %";
    private static readonly string Occupied = "% is not ready for %; try again";
    private static readonly string Invalid = "% cannot take that for %";
    private static readonly string Code = " (code 0x%)";
    private static readonly string CachedKey = "cached";
    private static readonly string NeedsConfirm =
        "% overwrites calibration, flash or factory data; repeat it with 'confirm' as the last word";

    /// <summary>Returns true if the status is ok. If not, fails the reply.</summary>
    public static bool Check(Status status, Device device, string subject, Reply reply)
    {
        if (status == Status.Ok)
        {
            return true;
        }

        Diagnostics diagnostics = device.Diagnostics;
        if (status == Status.Range && diagnostics.HasLimits)
        {
            reply.Fail(ErrorCode.Range, ArgumentReader.Limits).With(diagnostics.Problem ?? subject)
                .AddLimits(diagnostics.Minimum, diagnostics.Maximum);
            return false;
        }

        TextBuffer message = status switch
        {
            Status.Timeout => BeginSilent(device, reply),
            Status.Corrupt => reply.Fail(ErrorCode.Corrupt, Damaged).With(device.Name),
            Status.Unsupported => Lack(device.Name, subject, reply),
            Status.Range => reply.Fail(ErrorCode.Range, Invalid).With(device.Name).With(subject),
            Status.Busy => reply.Fail(ErrorCode.Busy, Occupied).With(device.Name).With(subject),
            _ => reply.Fail(ErrorCode.Device, Refused).With(device.Name).With(subject),
        };

        // The driver's word on the likeliest cause replaces the general advice.
        if (AdviceFor(status, device) is string advice)
        {
            message.Add(';').Add(' ').Add(diagnostics.Problem ?? advice);
        }
        else if (diagnostics.Problem != null)
        {
            message.Add(':').Add(' ').Add(diagnostics.Problem);
        }

        if (diagnostics.VendorCode != Diagnostics.NoVendorCode)
        {
            message.Format(Code).AddHex((uint)diagnostics.VendorCode, 2).Resume();
        }

        return false;
    }

    /// <summary>As <see cref="Check"/>, but a value that cannot be known is no error. Returns whether there is a value.</summary>
    public static bool CheckRead(Status status, Device device, string name, Reply reply)
    {
        if (status == Status.NotKnown)
        {
            reply.Word(name, Unknown);
            return false;
        }

        return Check(status, device, name, reply);
    }

    /// <summary>Follows a value that the device could not report.</summary>
    public static void NoteIfCached(Device device, Reply reply)
    {
        if (device.LastReadWasCached)
        {
            reply.Number(CachedKey, 1);
        }
    }

    public static TextBuffer Lack(string owner, string subject, Reply reply) =>
        reply.Fail(ErrorCode.Unsupported, Lacks).With(owner).With(subject);

    public static void RefuseUnconfirmed(string name, Reply reply) => reply.Fail(ErrorCode.Confirm, NeedsConfirm).With(name);

    private static string? AdviceFor(Status status, Device device) => status switch
    {
        Status.Timeout => device.Uart == null ? CheckBus : CheckUart,
        Status.Corrupt => CheckGround,
        _ => null,
    };

    private static TextBuffer BeginSilent(Device device, Reply reply)
    {
        TextBuffer message = reply.Fail(ErrorCode.Timeout, Silent).With(device.Name).AddValue(device.LinkName);
        return device.Uart == null ? message : message.Format(AtRate).With(device.Uart.BaudRate);
    }
}
