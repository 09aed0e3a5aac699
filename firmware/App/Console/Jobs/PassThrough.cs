using ThermalBridge.App.Payload;
using ThermalBridge.App.Platform;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>Joins the host's UART to a device's, until +++ comes between two silences.</summary>
internal sealed class PassThrough : Job, IJobReport
{
    private const int DrainDeadlineMs = 50;

    private static readonly string NoUart = "UART to pass through";
    private static readonly string BaudName = "baud";
    private static readonly string Closed = "bridge closed";
    private static readonly string LossWarning = " warning=\"bytes were lost: they came faster than they could be passed on\"";

    private readonly BorrowedLine _host;
    private readonly ConsoleJobs _jobs;
    private readonly IClock _clock;
    private readonly byte[] _buffer;
    private readonly EscapeDetector _escape = new();
    private readonly byte[] _pluses = { EscapeDetector.Plus, EscapeDetector.Plus, EscapeDetector.Plus };
    private DeviceSlot? _slot;
    private ISerialPort? _uart;
    private int _formerBaudRate;
    private int _formerHostBaudRate;
    private int _chosenBaudRate;
    private bool _isCancelled;
    private bool _hasLostBytes;
    private bool _isInputChecked;

    // The device's bytes that are still to go to the host.
    private int _outputPosition;
    private int _outputEnd;

    public PassThrough(BorrowedLine host, ConsoleJobs jobs, IClock clock, byte[] buffer)
        : base("bridge")
    {
        _host = host;
        _jobs = jobs;
        _clock = clock;
        _buffer = buffer;
    }

    public override bool OwnsHost => true;

    public override bool OwnsDevices => true;

    public void Open(DeviceSlot slot, Words words, Reply reply)
    {
        int baudRate = 0;
        if (!_jobs.IsFree(reply)
            || (words.Count > 1 && !ArgumentReader.Number(words, 1, BaudName, 1200, 921600, reply, out baudRate)))
        {
            return;
        }

        if (baudRate == 0 && slot is CoreSlot core)
        {
            // Detection leaves the UART at the core's rate.
            core.SearchIfNeverTried();
        }

        ISerialPort? uart = slot.Uart;
        if (uart == null)
        {
            Failures.Lack(slot.Device == null ? slot.Name : slot.Device.Name, NoUart, reply);
        }
        else if (_jobs.HasConsole(reply))
        {
            Start(slot, uart, baudRate);
            reply.Word(Name, uart.Name);
            reply.Number(BaudName, baudRate == 0 ? _formerBaudRate : baudRate);
        }
    }

    public override Progress Advance()
    {
        ISerialPort uart = _uart!;
        _jobs.LendHost();
        if (_chosenBaudRate != 0)
        {
            // A vendor's tool opens its port at the core's rate, so both sides take it.
            uart.BaudRate = _host.Port.BaudRate = _chosenBaudRate;
            _chosenBaudRate = 0;
        }

        int nowMs = _clock.NowMs;
        if (_isCancelled || _escape.HasEscaped(nowMs))
        {
            Abort();
            return Progress.Finished;
        }

        return ForwardInput(uart, nowMs) | ForwardOutput(uart) ? Progress.Advanced : Progress.Waiting;
    }

    public override void Cancel() => _isCancelled = true;

    public void Report(Reply reply)
    {
        TextBuffer line = reply.Event().Add(Closed);
        if (_hasLostBytes)
        {
            line.Add(LossWarning);
        }
    }

    public override void Abort()
    {
        _slot!.Distrust();
        _uart!.EnsureBaudRate(_formerBaudRate);
        _host.Port.EnsureBaudRate(_formerHostBaudRate);
    }

    /// <summary>A write that waits would leave the other direction idle, so a port with a FIFO gets only what fits.</summary>
    private static int Fit(int count, ISerialPort port) => port is IPacedPort paced ? Numbers.Min(count, paced.WriteRoom) : count;

    private void Start(DeviceSlot slot, ISerialPort uart, int baudRate)
    {
        int startMs = _clock.NowMs;
        _slot = slot;
        _uart = uart;
        _formerBaudRate = uart.BaudRate;
        _formerHostBaudRate = _host.Port.BaudRate;
        _chosenBaudRate = baudRate;
        _isCancelled = _hasLostBytes = _isInputChecked = false;
        _outputPosition = _outputEnd = 0;
        _escape.Reset(startMs);
        _jobs.StartDetached(this, this);
        while (uart.Read(_buffer, 0, _buffer.Length) == _buffer.Length && _clock.MsSince(startMs) < DrainDeadlineMs)
        {
            // Replies to our own requests are not for the vendor's tool.
        }
    }

    private bool ForwardInput(ISerialPort uart, int nowMs)
    {
        HostInput input = _host.TakeInput();
        if (input.IsEmpty)
        {
            if (_escape.HasLapsed(nowMs))
            {
                ReleasePluses(uart);
            }

            return false;
        }

        if (!_isInputChecked)
        {
            _hasLostBytes |= input.EndsInLoss;
            if (_escape.Holds(input.Bytes, input.Position, input.Count, nowMs))
            {
                input.Clear();
                return true;
            }

            ReleasePluses(uart);
        }

        int count = Fit(input.Count, uart);
        uart.Write(input.Bytes, input.Position, count);
        input.SkipTo(input.Position + count);
        _isInputChecked = !input.IsEmpty;
        return true;
    }

    private bool ForwardOutput(ISerialPort uart)
    {
        if (_outputPosition == _outputEnd)
        {
            // A UART gives no other sign of an overflow than a full buffer.
            int available = uart.Available;
            if (available == 0)
            {
                return false;
            }

            _hasLostBytes |= available >= uart.ReceiveCapacity;
            _outputPosition = 0;
            _outputEnd = uart.Read(_buffer, 0, Numbers.Min(available, _buffer.Length));
        }

        int count = Fit(_outputEnd - _outputPosition, _host.Port);
        _host.Writer.Write(_buffer, _outputPosition, count);
        _outputPosition += count;
        return true;
    }

    private void ReleasePluses(ISerialPort uart)
    {
        int count = _escape.Release();
        if (count > 0)
        {
            uart.Write(_pluses, 0, count);
        }
    }
}
