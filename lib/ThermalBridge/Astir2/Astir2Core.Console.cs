namespace ThermalBridge.Astir2;

// The structured rows, for front ends that know commands by name.
public sealed partial class Astir2Core
{
    private const int ShiftParameters = 4;

    private readonly string _model = "astir2";
    private readonly string _widthKey = "width";
    private readonly string _heightKey = "height";
    private readonly string _sensorSerialKey = "sensor-serial";
    private readonly string _valuesKey = "values";

    internal override Status Describe(IReport report)
    {
        report.Word(Keys.Model, _model);
        if (_uart != null)
        {
            Status answered = _uart.ReportText(UartWord.ReadInfo, Commands.Name((int)Astir2Command.Info), report);
            ReportSensor(report);
            return answered;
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
            ReportSensor(report);
        }

        return status;
    }

    private protected override Status RunStructured(int row, Traits verb, Arguments arguments, IReport report)
    {
        int[] values = arguments.Values;
        byte[] data = arguments.Data;
        Status status;
        switch ((Astir2Command)row)
        {
            case Astir2Command.Serial:
                return ReportSerialNumbers(report);
            case Astir2Command.ZoomWindow:
                status = verb == Traits.Get ? Recall(_windowWidth > 0) : SetZoomWindow(values[0], values[1], values[2], values[3]);
                if (status == Status.Ok)
                {
                    report.Number(Keys.X, _windowX);
                    report.Number(Keys.Y, _windowY);
                    report.Number(_widthKey, _windowWidth);
                    report.Number(_heightKey, _windowHeight);
                }

                return status;
            case Astir2Command.RealTimeBadPixels:
                return SetRealTimeBadPixels(values[0], values[1]);
            case Astir2Command.DrawOverlay:
                return DrawOverlay(values[0], values[1], values[2], data, 0, values[3]);
            case Astir2Command.Info:
                return _uart!.ReportText(UartWord.ReadInfo, Commands.Name(row), report);
            case Astir2Command.Status:
                return _uart!.ReportText(UartWord.ReadStatus, Commands.Name(row), report);
            case Astir2Command.Config:
                return ReportConfig(report);
            case Astir2Command.Shift:
                _write.Begin(UartWord.Shift);
                for (int index = 0; index < ShiftParameters; index++)
                {
                    _write.Parameter(0, 0, values[index]);
                }

                return Commit(_write, true);
            case Astir2Command.Registers:
                status = ReadRegisters(data, _write.Pairs, values[0]);
                if (status == Status.Ok)
                {
                    report.Hex(_valuesKey, _write.Pairs, 0, values[0]);
                }

                return status;
            case Astir2Command.WriteRegisters:
                return WriteRegisters(data, values[0]);
            case Astir2Command.Memory:
                status = _spi!.ReadMemory(values[0], values[1], values[2]);
                if (status == Status.Ok)
                {
                    report.Dump(values[1], _spi.Port.Response, SpiPort.StatusBytes, values[2]);
                }

                return status;
            case Astir2Command.WriteMemory:
                return WriteMemory(values[0], values[1], data, 0, values[2]);
            default:
                return WriteMemoryWindow(values[0], values[1], values[2], values[3], values[4], values[5], data, 0, values[6]);
        }
    }

    private void ReportSensor(IReport report)
    {
        AdoptSensor(_link.SensorId);
        if (_link.SensorId != 0)
        {
            ReportRow((int)Astir2Command.Sensor, _link.SensorId, report);
        }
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
        Status status = _uart!.ReadConfig();
        for (int row = 0; status == Status.Ok && row < Commands.RowCount; row++)
        {
            if (Commands.TraitsOf(row) == Traits.GetSet)
            {
                int opcode = Commands.Opcode(row);
                ReportRow(row, _uart.ConfigValue(Astir2Table.AddressOf(opcode), Astir2Table.WidthOf(opcode)), report);
            }
        }

        return status;
    }

    private void ReportRow(int row, int value, IReport report) => report.Choice(Commands.Name(row), Commands.ValueNames(row), value);
}
