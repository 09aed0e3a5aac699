namespace ThermalBridge.Astir2;

// The structured rows, for front ends that know commands by name.
public sealed partial class Astir2Core
{
    private readonly string _model = "astir2";
    private readonly string _sensorSerialKey = "sensor-serial";
    private readonly string _valuesKey = "values";

    internal override Status Describe(IReport report)
    {
        report.Word(Keys.Model, _model);
        if (Text != null)
        {
            return ReportSensor(ReportText((int)Astir2Command.Info, Commands.Name((int)Astir2Command.Info), report), report);
        }

        int revision = 0;
        int variant = 0;
        Status status = Get(Astir2Command.FirmwareVersion, out int version);
        status = status == Status.Ok ? Get(Astir2Command.FirmwareRevision, out revision) : status;
        status = status == Status.Ok ? Get(Astir2Command.FirmwareVariant, out variant) : status;
        status = status == Status.Ok ? ReportSerialNumbers(report) : status;
        if (status == Status.Ok)
        {
            report.Version(Keys.Firmware, version, revision);
            report.Number(Commands.Name((int)Astir2Command.FirmwareVariant), variant);
            ReportSensor(status, report);
        }

        return status;
    }

    private protected override Status RunStructured(int row, Traits verb, Arguments arguments, IReport report)
    {
        int[] values = arguments.Values;
        byte[] data = arguments.Data;
        int first = values[0];
        int second = values[1];
        int third = values[2];
        int fourth = values[3];
        Status status;
        switch ((Astir2Command)row)
        {
            case Astir2Command.Serial:
                return ReportSerialNumbers(report);
            case Astir2Command.ZoomWindow:
                status = verb == Traits.Get ? Recall(IsRemembered(row)) : SetZoomWindow(first, second, third, fourth);
                return ReportArguments(status, row, _window, report);
            case Astir2Command.RealTimeBadPixels:
                return SetRealTimeBadPixels(first, second);
            case Astir2Command.DrawOverlay:
                return DrawOverlay(first, second, third, data, 0, fourth);
            case Astir2Command.Info:
            case Astir2Command.Status:
                return ReportText(row, Commands.Name(row), report);
            case Astir2Command.Config:
                return ReportConfig(report);
            case Astir2Command.Shift:
                return Shift(first, second, third, fourth);
            case Astir2Command.Registers:
                status = ReadRegisters(data, _write.Pairs, first);
                if (status == Status.Ok)
                {
                    report.Hex(_valuesKey, _write.Pairs, 0, first);
                }

                return status;
            case Astir2Command.WriteRegisters:
                return WriteRegisters(data, first);
            case Astir2Command.Memory:
                status = Spi!.ReadMemory(first, second, third);
                if (status == Status.Ok)
                {
                    report.Dump(second, Link.Buffer, SpiPort.StatusBytes, third);
                }

                return status;
            case Astir2Command.WriteMemory:
                return WriteMemory(first, second, data, 0, third);
            default:
                return WriteMemoryWindow(first, second, third, fourth, values[4], values[5], data, 0, values[6]);
        }
    }

    private protected override Status FetchText(int row, out int length)
    {
        length = 0;
        return (Astir2Command)row switch
        {
            Astir2Command.Info when Text != null => Text.FetchText(UartWord.ReadInfo, out length),
            Astir2Command.Status when Text != null => Text.FetchText(UartWord.ReadStatus, out length),
            _ => Unsupported(),
        };
    }

    private Status ReportSensor(Status status, IReport report)
    {
        AdoptSensor(Link.SensorId);
        if (Link.SensorId != 0)
        {
            ReportRow((int)Astir2Command.Sensor, Link.SensorId, report);
        }

        return status;
    }

    private Status ReportSerialNumbers(IReport report)
    {
        Status status = ReadSerialNumbers(out uint core, out uint sensor);
        if (status == Status.Ok)
        {
            report.Unsigned(Keys.Serial, core);
            report.Unsigned(_sensorSerialKey, sensor);
        }

        return status;
    }

    private Status ReportConfig(IReport report)
    {
        Status status = Text!.ReadConfig();
        for (int row = 0; status == Status.Ok && row < Commands.RowCount; row++)
        {
            if (Text.CanRead(Commands.Opcode(row)))
            {
                ReportRow(row, Text.ConfigValue(Commands.Opcode(row)), report);
            }
        }

        return status;
    }
}
