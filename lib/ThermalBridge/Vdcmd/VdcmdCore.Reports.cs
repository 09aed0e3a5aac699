namespace ThermalBridge.Vdcmd;

// What a front end that knows commands by name gets to see.
public sealed partial class VdcmdCore
{
    private readonly string _temperatureKey = "temp";
    private readonly string _rawKey = "bytes";
    private readonly SceneRange _range = new();
    private int _rawReplyBytes = 1;
    private int _requestsAtRaw = -1;

    internal override string SelfTestScript { get; } =
        "get chip # 53 52, status at 02 00\n"
        + "get agc-level # id 05\n"
        + "get detector-temperature # length 02\n"
        + "get shutter # 01 is open\n"
        + "set reflected-temperature 301 # 01 2D\n"
        + "set palette 11 # black hot\n"
        + "get line 0 0 3 90 # X2, Y2; 1/16 K\n";

    /// <summary>Whether the command buffer holds a raw header or its reply, which the user may yet come back for.</summary>
    private bool HoldsRawCommand => _requestsAtRaw == _diagnostics.Requests;

    internal override Status Describe(IReport report)
    {
        Status status = ReportVersion(AwaitAndCheck(0), report);
        if (status == Status.Ok)
        {
            status = ReportText((int)VdcmdCommand.PartNumber, Keys.Model, report);
        }

        return status == Status.Ok ? ReportText((int)VdcmdCommand.SerialNumber, Keys.Serial, report) : status;
    }

    /// <summary>
    /// One transfer, starting with the register. A register alone is read: one byte, or in the command buffer as many as
    /// the last raw command asked for. A write that executes is waited for, and its reply is the status byte.
    /// </summary>
    private protected override Status SendRaw(byte[] data, int count, out int length)
    {
        length = 0;
        if (!IsInRange(_rawKey, count, VdcmdLink.RegisterBytes, VdcmdLink.MaxReplyBytes))
        {
            return Status.Range;
        }

        bool isCommandBuffer = data[0] == VdcmdLink.ExecuteRegister >> 8;
        if (count > VdcmdLink.RegisterBytes)
        {
            length = isCommandBuffer ? 1 : 0;
            return Conclude(WriteRaw(data, count, isCommandBuffer));
        }

        length = isCommandBuffer ? _rawReplyBytes : 1;
        return Conclude(_link.ReadRegister((data[0] << 8) | data[1], length) ? VdcmdFault.None : VdcmdFault.Silent);
    }

    private protected override Status RunStructured(int row, Traits verb, Arguments arguments, IReport report)
    {
        var command = (VdcmdCommand)row;
        int[] values = arguments.Values;
        int first = values[0];
        int second = values[1];
        int third = values[2];
        int fourth = values[3];
        Status status;
        switch (command)
        {
            case VdcmdCommand.Chip or VdcmdCommand.Firmware:
                return ReportVersion(command == VdcmdCommand.Chip ? CheckChip() : Conclude(_link.ReadVersion()), report);
            case VdcmdCommand.StartVideo or VdcmdCommand.StartTestVideo:
                return StartVideo(first, second, third, (VdcmdVideoPort)fourth, command == VdcmdCommand.StartTestVideo);
            case VdcmdCommand.ZoomInAt or VdcmdCommand.ZoomOutAt:
                return ZoomAt(command, first, second, third);
            case VdcmdCommand.AddDeadPixel or VdcmdCommand.RemoveDeadPixel:
                return EditDeadPixel(command, first, second);
            case VdcmdCommand.Point:
                status = MeasureSpot(first, second, out int centiCelsius);
                if (status == Status.Ok)
                {
                    report.Number(_temperatureKey, centiCelsius, 2);
                }

                return status;
            case VdcmdCommand.Line or VdcmdCommand.Box or VdcmdCommand.Frame:
                status = command == VdcmdCommand.Frame
                    ? MeasureFrame(_range)
                    : MeasureBetween(command, first, second, third, fourth, _range);
                if (status == Status.Ok)
                {
                    _range.Report(report);
                }

                return status;
            default:
                return ReportText(row, Commands.Name(row), report);
        }
    }

    private VdcmdFault WriteRaw(byte[] data, int count, bool executes)
    {
        VdcmdFault fault = _link.AwaitIdle();
        if (fault != VdcmdFault.None)
        {
            return fault;
        }

        // Either form of header ends in the length of the reply.
        _rawReplyBytes = Numbers.Clamp(data[count - 1], 1, VdcmdLink.MaxReplyBytes);
        _diagnostics.CountRequest();
        _requestsAtRaw = _diagnostics.Requests;
        ForgetSettings();
        if (!_link.Transfer(data, count))
        {
            return VdcmdFault.Unconfirmed;
        }

        if (!executes)
        {
            return VdcmdFault.None;
        }

        fault = _link.AwaitResult(VdcmdTable.CalibrationMs);
        _link.Buffer[0] = (byte)_link.StatusByte;
        return fault;
    }

    private Status ReportVersion(Status status, IReport report)
    {
        if (status == Status.Ok)
        {
            report.Version(Keys.Firmware, _link.Buffer[1], _link.Buffer[0]);
        }

        return status;
    }
}
