namespace ThermalBridge.App;

/// <summary>Turns a driver's status into an error line that says what to fix.</summary>
internal static class Failures
{
    public static readonly string Usage = "usage: ";

    private static readonly string Lacks = "% has no %";
    private static readonly string LacksStorage = "% has no storage (%); 'snap send' needs none";
    private static readonly string SilentOnUart = "no answer from % on % at % baud; check power, wiring, port and baud";
    private static readonly string SilentOnBus = "no answer from % on %; check power and wiring";
    private static readonly string Damaged = "damaged answer from %; check wiring and ground";
    private static readonly string Refused = "% failed at %";
    private static readonly string Occupied = "% is not ready for %; try again";
    private static readonly string Invalid = "% cannot take that for %";
    private static readonly string Code = " (code 0x%)";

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
            reply.Fail(ErrorCode.Range, ArgumentReader.Limits).With(diagnostics.Problem ?? subject).AddLimits(diagnostics.Minimum, diagnostics.Maximum);
            return false;
        }

        TextBuffer message = status switch
        {
            Status.Timeout => Silent(device, reply),
            Status.Corrupt => reply.Fail(ErrorCode.Corrupt, Damaged).With(device.Name),
            Status.Unsupported => Lack(device.Name, subject, reply),
            Status.Range => reply.Fail(ErrorCode.Range, Invalid).With(device.Name).With(subject),
            Status.Busy => reply.Fail(ErrorCode.Busy, Occupied).With(device.Name).With(subject),
            _ => reply.Fail(ErrorCode.Device, Refused).With(device.Name).With(subject),
        };
        if (diagnostics.Problem != null)
        {
            message.Add(':').Add(' ').Add(diagnostics.Problem);
        }

        if (diagnostics.VendorCode != Diagnostics.NoVendorCode)
        {
            message.Format(Code).AddHex((uint)diagnostics.VendorCode, 2).Resume();
        }

        return false;
    }

    public static TextBuffer Lack(string owner, string subject, Reply reply) => reply.Fail(ErrorCode.Unsupported, Lacks).With(owner).With(subject);

    public static void NoStorage(Board board, Reply reply) => reply.Fail(ErrorCode.Storage, LacksStorage).With(board.Name).With(board.StorageAdvice);

    private static TextBuffer Silent(Device device, Reply reply)
    {
        ISerialPort? uart = device.Uart;
        TextBuffer message = reply.Fail(ErrorCode.Timeout, uart == null ? SilentOnBus : SilentOnUart).With(device.Name).AddValue(device.LinkName).Resume();
        return uart == null ? message : message.With(uart.BaudRate);
    }
}
