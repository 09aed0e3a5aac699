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

    private readonly BorrowedLine _host;
    private readonly ConsoleJobs _jobs;
    private readonly IClock _clock;
    private readonly byte[] _buffer;
    private readonly EscapeDetector _escape = new();
    private DeviceSlot? _slot;
    private ISerialPort? _uart;
    private int _formerBaudRate;
    private int _formerHostBaudRate;
    private int _chosenBaudRate;
    private bool _isCancelled;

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
        if (!_jobs.IsFree(reply) || (words.Count > 1 && !ArgumentReader.Number(words, 1, BaudName, 1200, 921600, reply, out baudRate)))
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

        bool hasForwarded = ForwardInput(uart, nowMs);
        int count = uart.Read(_buffer, 0, _buffer.Length);
        _host.Writer.Write(_buffer, 0, count);
        return hasForwarded || count > 0 ? Progress.Advanced : Progress.Waiting;
    }

    public override void Cancel() => _isCancelled = true;

    public void Report(Reply reply) => reply.Event().Add(Closed);

    public override void Abort()
    {
        _slot!.Distrust();
        _uart!.EnsureBaudRate(_formerBaudRate);
        _host.Port.EnsureBaudRate(_formerHostBaudRate);
    }

    private void Start(DeviceSlot slot, ISerialPort uart, int baudRate)
    {
        int startMs = _clock.NowMs;
        _slot = slot;
        _uart = uart;
        _formerBaudRate = uart.BaudRate;
        _formerHostBaudRate = _host.Port.BaudRate;
        _chosenBaudRate = baudRate;
        _isCancelled = false;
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

        if (!_escape.Holds(input.Bytes, input.Position, input.Count, nowMs))
        {
            ReleasePluses(uart);
            uart.Write(input.Bytes, input.Position, input.Count);
        }

        input.Clear();
        return true;
    }

    private void ReleasePluses(ISerialPort uart)
    {
        int count = _escape.Release();
        if (count > 0)
        {
            _buffer[0] = _buffer[1] = _buffer[2] = EscapeDetector.Plus;
            uart.Write(_buffer, 0, count);
        }
    }
}
