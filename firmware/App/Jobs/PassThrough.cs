namespace ThermalBridge.App;

/// <summary>Joins the host's UART to a device's, until +++ comes between two silences.</summary>
internal sealed class PassThrough : Job
{
    private const int GuardMs = 1000;
    private const int EscapeLength = 3;

    // Timers on both sides are coarse, and a person's "one second" must do.
    private const int GuardSlackMs = 50;

    private static readonly string NoUart = "UART to pass through";
    private static readonly string BaudName = "baud";
    private static readonly string Closed = "bridge closed";

    private readonly Services _services;
    private readonly byte[] _escape = { (byte)'+', (byte)'+', (byte)'+' };
    private readonly byte[] _buffer;
    private DeviceSlot? _slot;
    private ISerialPort? _uart;
    private int _formerBaudRate;
    private int _chosenBaudRate;
    private int _lastInputMs;
    private int _heldPluses;
    private bool _isCancelled;

    public PassThrough(Services services, byte[] buffer)
        : base("bridge")
    {
        _services = services;
        _buffer = buffer;
    }

    public override bool OwnsHost => true;

    public override bool OwnsDevices => true;

    public void Open(DeviceSlot slot, Words words, Reply reply)
    {
        int baudRate = 0;
        if (!_services.Jobs.IsFree(reply) || (words.Count > 1 && !ArgumentReader.Number(words, 1, BaudName, 1200, 921600, reply, out baudRate)))
        {
            return;
        }

        if (baudRate == 0 && slot == _services.Core)
        {
            // Detection leaves the UART at the core's rate.
            _services.Core.SearchIfNeverTried();
        }

        _uart = slot.Uart;
        if (_uart == null)
        {
            Failures.Lack(slot.Device == null ? slot.Name : slot.Device.Name, NoUart, reply);
        }
        else if (_services.Jobs.HasConsole(reply))
        {
            _slot = slot;
            _formerBaudRate = _uart.BaudRate;
            _chosenBaudRate = baudRate;
            _lastInputMs = _services.Clock.NowMs;
            _heldPluses = 0;
            _isCancelled = false;
            _services.Jobs.Start(this, Origin.Startup);
            reply.Word(Name, _uart.Name);
            reply.Number(BaudName, baudRate == 0 ? _formerBaudRate : baudRate);
            while (_uart.Read(_buffer, 0, _buffer.Length) == _buffer.Length && _services.Clock.NowMs - _lastInputMs < GuardSlackMs)
            {
                // Replies to our own requests are not for the vendor's tool.
            }
        }
    }

    public override Progress Advance()
    {
        ISerialPort uart = _uart!;
        if (_chosenBaudRate != 0)
        {
            // A vendor's tool opens its port at the core's rate, so both sides take it.
            uart.BaudRate = _chosenBaudRate;
            _services.Board.Host.BaudRate = _chosenBaudRate;
            _chosenBaudRate = 0;
        }

        _services.Reader.SkipPendingLineFeed();
        HostInput input = _services.Input;
        int silenceMs = _services.Clock.NowMs - _lastInputMs;
        bool hasInput = !input.IsEmpty;
        if (_isCancelled || (_heldPluses == EscapeLength && silenceMs >= GuardMs - GuardSlackMs))
        {
            Abort();
            return Progress.Finished;
        }

        if (hasInput)
        {
            Forward(input, silenceMs >= GuardMs - GuardSlackMs);
        }
        else if (silenceMs > GuardMs)
        {
            ReleasePluses();

            // Keeps a long silence from wrapping.
            _lastInputMs = _services.Clock.NowMs - GuardMs;
        }

        int count = uart.Read(_buffer, 0, _buffer.Length);
        if (count > 0)
        {
            _services.Output.WriteBytes(_buffer, 0, count);
        }

        return hasInput || count > 0 ? Progress.Advanced : Progress.Waiting;
    }

    public override void Cancel() => _isCancelled = true;

    public override void Report(Reply reply) => _services.Output.BeginEvent().Add(Closed);

    public override void Abort()
    {
        // The tool may have changed any setting.
        _slot!.Device?.Forget();
        _uart!.EnsureBaudRate(_formerBaudRate);
        PowerUp.ApplyHostRate(_services);
    }

    private void Forward(HostInput input, bool followsSilence)
    {
        _lastInputMs = _services.Clock.NowMs;
        while ((followsSilence || _heldPluses > 0) && _heldPluses < EscapeLength && input.Peek() == '+')
        {
            input.Take();
            _heldPluses++;
        }

        if (!input.IsEmpty)
        {
            ReleasePluses();
            _uart!.Write(input.Bytes, input.Position, input.End - input.Position);
            input.Position = input.End;
        }
    }

    private void ReleasePluses()
    {
        if (_heldPluses > 0)
        {
            _uart!.Write(_escape, 0, _heldPluses);
            _heldPluses = 0;
        }
    }
}
