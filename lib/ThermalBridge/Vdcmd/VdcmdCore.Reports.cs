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
        Status status = ReportVersion(_faults.Record(VdcmdChip.AwaitAndCheck(_link, 0)), report);
        if (status == Status.Ok)
        {
            status = ReportText(VdcmdCommand.PartNumber, Keys.Model, report);
        }

        return status == Status.Ok ? ReportText(VdcmdCommand.SerialNumber, Keys.Serial, report) : status;
    }

    /// <summary>
    /// One transfer, starting with the register. A register alone is read: one byte, or in the command buffer as many as
    /// the last raw command asked for. A write that executes is waited for, and its reply is the status byte.
    /// </summary>
    internal override Status Raw(byte[] data, int count, IReport report)
    {
        if (count < VdcmdLink.RegisterBytes || count > VdcmdLink.MaxReplyBytes)
        {
            return Diagnostics.OutOfRange(_rawKey, VdcmdLink.RegisterBytes, VdcmdLink.MaxReplyBytes);
        }

        bool isCommandBuffer = data[0] == VdcmdLink.ExecuteRegister >> 8;
        int replyBytes = isCommandBuffer ? 1 : 0;
        VdcmdFault fault;
        if (count == VdcmdLink.RegisterBytes)
        {
            replyBytes = isCommandBuffer ? _rawReplyBytes : 1;
            fault = _link.ReadRegister((data[0] << 8) | data[1], replyBytes) ? VdcmdFault.None : VdcmdFault.Silent;
        }
        else
        {
            fault = WriteRaw(data, count, isCommandBuffer);
        }

        if (fault == VdcmdFault.None)
        {
            report.Hex(Keys.Reply, _link.Reply, 0, replyBytes);
        }

        return _faults.Record(fault);
    }

    private protected override Status RunStructured(int row, Traits verb, Arguments arguments, IReport report)
    {
        var command = (VdcmdCommand)row;
        int first = arguments.Values[0];
        int second = arguments.Values[1];
        int third = arguments.Values[2];
        int fourth = arguments.Values[3];
        return command switch
        {
            VdcmdCommand.Chip => ReportVersion(CheckChip(), report),
            VdcmdCommand.Firmware => ReportVersion(_faults.Record(VdcmdChip.ReadVersion(_link)), report),
            VdcmdCommand.StartVideo or VdcmdCommand.StartTestVideo =>
                StartVideo(first, second, third, (VdcmdVideoPort)fourth, command == VdcmdCommand.StartTestVideo),
            VdcmdCommand.ZoomInAt or VdcmdCommand.ZoomOutAt => ZoomAt(command, first, second, third),
            VdcmdCommand.AddDeadPixel or VdcmdCommand.RemoveDeadPixel => EditDeadPixel(command, first, second),
            VdcmdCommand.Point => ReportPoint(first, second, report),
            VdcmdCommand.Line or VdcmdCommand.Box => ReportRange(Measure(command, first, second, third, fourth, _range), report),
            VdcmdCommand.Frame => ReportRange(MeasureFrame(_range), report),
            _ => ReportText(command, Commands.Name(row), report),
        };
    }

    private VdcmdFault WriteRaw(byte[] data, int count, bool executes)
    {
        VdcmdFault fault = _link.AwaitIdle();
        if (fault != VdcmdFault.None)
        {
            return fault;
        }

        // Either form of header ends in the length of the reply.
        int lastByte = data[count - 1];
        _rawReplyBytes = lastByte == 0 ? 1 : lastByte < VdcmdLink.MaxReplyBytes ? lastByte : VdcmdLink.MaxReplyBytes;
        Diagnostics._requests++;
        ForgetSettings();
        return !_link.Transfer(data, count) ? VdcmdFault.Unconfirmed : executes ? _link.AwaitResult(VdcmdTable.CalibrationMs) : VdcmdFault.None;
    }

    private Status ReportVersion(Status status, IReport report)
    {
        if (status == Status.Ok)
        {
            report.Version(Keys.Firmware, _link.Reply[1], _link.Reply[0]);
        }

        return status;
    }

    private Status ReportText(VdcmdCommand command, string key, IReport report)
    {
        Status status = FetchText(command, out int count);
        if (status == Status.Ok)
        {
            report.Text(key, _link.Reply, 0, count);
        }

        return status;
    }

    private Status ReportPoint(int x, int y, IReport report)
    {
        Status status = MeasureSpot(x, y, out int centiCelsius);
        if (status == Status.Ok)
        {
            report.Number(_temperatureKey, centiCelsius, 2);
        }

        return status;
    }

    private Status ReportRange(Status status, IReport report)
    {
        if (status == Status.Ok)
        {
            _range.Report(report);
        }

        return status;
    }
}
