using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>Turns the payload's refusals into error lines that say what to do.</summary>
internal sealed class Refusals
{
    private static readonly string Empty = "no % is selected; see 'help %'";
    private static readonly string NothingFound = "no core found; check power, wiring, port and baud on";
    private static readonly string AtRate = " (% baud)";
    private static readonly string NoPort = "port for ";
    private static readonly string AnyCamera = "a camera";
    private static readonly string Clash = "% and the camera cannot share this board's UART or its DMA; choose %";
    private static readonly string DropCamera = "'camera none' first";
    private static readonly string DropCore = "'core none', or a core on another bus";
    private static readonly string NoInversion = "way to invert its core UART";
    private static readonly string Occupied = "a snapshot or transfer is running; wait for its reply, or 'cancel' it";
    private static readonly string NoStorage = "% has no storage (%)";
    private static readonly string SendInstead = "; 'snap send' needs none";
    private static readonly string Stills = "thermal stills";
    private static readonly string NoFrameRoom =
        "room or bus for a thermal frame; stills need an ESP32-S3 with PSRAM, or the F769";

    private static readonly string NotSaved = "cannot write settings to %; the earlier ones are kept";

    private readonly Board _board;
    private readonly Config _config;
    private readonly CoreSlot _core;
    private readonly string _storageAdvice;

    public Refusals(Board board, Config config, CoreSlot core, string storageAdvice)
    {
        _board = board;
        _config = config;
        _core = core;
        _storageAdvice = storageAdvice;
    }

    /// <summary>The core, ready for a command. On null the reply says why.</summary>
    public ThermalCore? AcquireCore(Reply reply) => Check(_core.Acquire(), _core, reply) ? _core.Core : null;

    /// <summary>Returns true if there is no refusal. If there is, fails the reply.</summary>
    /// <param name="refusal">What the payload answered.</param>
    /// <param name="slot">The device that it was about.</param>
    /// <param name="reply">Takes the error.</param>
    /// <param name="selected">The value of the slot's key that was asked for, if that is what was refused.</param>
    public bool Check(Refusal refusal, DeviceSlot slot, Reply reply, int selected = 0)
    {
        switch (refusal)
        {
            case Refusal.NotSelected:
                reply.Fail(ErrorCode.Unsupported, Empty).With(slot.Name).With(slot.Name);
                return false;
            case Refusal.NotFound:
                AddPorts(reply.Fail(ErrorCode.Timeout, NothingFound));
                return false;
            case Refusal.DeviceFailed:
                return Failures.Check(slot.LastStatus, slot.Device!, slot.Name, reply);
            case Refusal.NoStills:
                return Failures.Check(Status.Unsupported, slot.Device!, Stills, reply);
            case Refusal.NoPort when slot == _core:
                AddCoreName(selected, Failures.Lack(_board.Name, NoPort, reply));
                return false;
            case Refusal.NoPort:
                Failures.Lack(_board.Name, NoPort, reply).Add(AnyCamera);
                return false;
            case Refusal.BusClash when slot == _core:
                AddCoreName(selected, reply.Fail(ErrorCode.Unsupported, Clash)).Resume().With(DropCamera);
                return false;
            case Refusal.BusClash:
                reply.Fail(ErrorCode.Unsupported, Clash).With(_core.Core!.Name).With(DropCore);
                return false;
            case Refusal.NoStorage:
                RefuseStorage(reply).Add(SendInstead);
                return false;
            default:
                return Check(refusal, reply);
        }
    }

    /// <summary>The same for a refusal that is about no device.</summary>
    public bool Check(Refusal refusal, Reply reply)
    {
        switch (refusal)
        {
            case Refusal.NoInversion:
                Failures.Lack(_board.Name, NoInversion, reply);
                break;
            case Refusal.NoFrameRoom:
                Failures.Lack(_board.Name, NoFrameRoom, reply);
                break;
            case Refusal.JobRunning:
                RefuseBusy(reply);
                break;
            case Refusal.NoStorage:
                RefuseStorage(reply);
                break;
            case Refusal.NotWritten:
                ImageReply.RefuseVolume(NotSaved, _board.Settings!, reply);
                break;
        }

        return refusal == Refusal.None;
    }

    public static void RefuseBusy(Reply reply) => reply.Fail(ErrorCode.Busy, Occupied);

    public void BoardLacks(string subject, Reply reply) => Failures.Lack(_board.Name, subject, reply);

    private TextBuffer RefuseStorage(Reply reply) =>
        reply.Fail(ErrorCode.Storage, NoStorage).With(_board.Name).With(_storageAdvice);

    private TextBuffer AddCoreName(int value, TextBuffer message) => message.AddChoice(_config.ValueNames(ConfigKey.Core), value);

    private void AddPorts(TextBuffer message)
    {
        if (_core.Uart is ISerialPort uart)
        {
            message.Add(' ').AddValue(uart.Name).Format(AtRate).With(uart.BaudRate);
        }

        if (_board.I2c != null)
        {
            message.Add(' ').AddValue(_board.I2c.Name);
        }

        if (_board.Spi != null)
        {
            message.Add(' ').AddValue(_board.Spi.Name);
        }
    }
}
