namespace ThermalBridge.Vdcmd;

// What a front end that knows commands by name gets to see.
public sealed partial class VdcmdCore
{
    private readonly string _temperatureKey = "temp";
    private readonly string _rawKey = "bytes";
    private readonly SceneRange _range = new();
    private int _rawReplyBytes = 1;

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
        length = isCommandBuffer ? 1 : 0;
        VdcmdFault fault;
        if (count == VdcmdLink.RegisterBytes)
        {
            length = isCommandBuffer ? _rawReplyBytes : 1;
            fault = _link.ReadRegister((data[0] << 8) | data[1], length) ? VdcmdFault.None : VdcmdFault.Silent;
        }
        else if ((fault = _link.AwaitIdle()) == VdcmdFault.None)
        {
            // Either form of header ends in the length of the reply.
            int lastByte = data[count - 1];
            _rawReplyBytes = lastByte == 0 ? 1 : lastByte < VdcmdLink.MaxReplyBytes ? lastByte : VdcmdLink.MaxReplyBytes;
            _diagnostics.CountRequest();
            ForgetSettings();
            fault = !_link.Transfer(data, count) ? VdcmdFault.Unconfirmed : isCommandBuffer ? _link.AwaitResult(VdcmdTable.CalibrationMs) : fault;
        }

        return Record(fault);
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
                return ReportVersion(command == VdcmdCommand.Chip ? CheckChip() : Record(_link.ReadVersion()), report);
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
                status = command == VdcmdCommand.Frame ? MeasureFrame(_range) : Measure(command, first, second, third, fourth, _range);
                if (status == Status.Ok)
                {
                    _range.Report(report);
                }

                return status;
            default:
                return ReportText(row, Commands.Name(row), report);
        }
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
