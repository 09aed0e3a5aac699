using System;

namespace ThermalBridge.Simulation;

/// <summary>A VDCMD core alone on its I2C bus: the registers, the timing and the faults of the link.</summary>
internal sealed partial class SimulatedVdcmd : SimulatedCore, II2cBus
{
    public const int BootMs = 1000;

    private const int OwnAddress = 0x3C;
    private const int StatusRegister = 0x0200;
    private const int StorePage = 0x9D;
    private const int ExecutePage = 0x1D;
    private const int HeaderBytes = 8;
    private const int Signature = 0x5352;
    private const int Busy = 0x01;
    private const int Failed = 0x02;
    private const int RebootDelayUs = 60_000;

    // Nine clocks at 400 kHz.
    private const int ByteUs = 23;

    private readonly byte[] _buffer = new byte[256];
    private bool _holdsHeader;
    private int _status;
    private int _replyEnd;
    private long _busyUntilUs;
    private long _verdictAtUs;
    private long _deafUntilUs;
    private long _rebootAtUs = long.MaxValue;

    /// <summary>A sensor up to 256 pixels wide makes it an ASIC_2121W, a wider one an ASIC384/640/1280.</summary>
    public SimulatedVdcmd(ISimulationTime time, int sensorWidth = 256, int sensorHeight = 192)
        : base(time, BootMs)
    {
        _is2121W = sensorWidth <= 256;
        Scene = new SyntheticScene(sensorWidth, sensorHeight);
        Frames = new SimulatedVdcmdFrames(this, time);
        _settings = new VdcmdSettings(_is2121W);
        _partNumber = _is2121W ? "SIM-VDCMD-256" : "SIM-VDCMD-640";
    }

    public string Name { get; } = "simulated I2C";

    public SimulatedVdcmdFrames Frames { get; }

    public int Transfers { get; private set; }

    /// <summary>Commands started, whether or not they succeeded.</summary>
    public int Commands { get; private set; }

    private bool IsBusy => Time.NowUs < _verdictAtUs;

    private int StatusByte
    {
        get
        {
            if (Time.NowUs < _busyUntilUs)
            {
                return Busy;
            }

            return IsBusy ? Failed : _status;
        }
    }

    public Status Write(int address, byte[] data, int count)
    {
        if (!Acknowledges(address, count))
        {
            return Status.Timeout;
        }

        // A header goes to the start of the buffer. Only a stored header may be followed by a second part.
        int payload = count - 2;
        bool isHeader = payload == HeaderBytes && data[1] == 0 && (data[0] == StorePage || data[0] == ExecutePage);
        bool isTail = payload > 0 && payload <= _buffer.Length - HeaderBytes
            && data[0] == ExecutePage && data[1] == HeaderBytes && _holdsHeader;
        if (IsBusy || !(isHeader || isTail))
        {
            Violations++;
            return Finish();
        }

        Array.Copy(data, 2, _buffer, data[1], payload);
        _holdsHeader = data[0] == StorePage;
        _replyEnd = 0;
        if (!_holdsHeader)
        {
            Start(isTail ? payload : 0);
        }

        return Finish();
    }

    public Status WriteRead(int address, byte[] data, int count, byte[] reply, int replyCount)
    {
        if (!Acknowledges(address, count + 1 + replyCount))
        {
            return Status.Timeout;
        }

        int register = count == 2 ? (data[0] << 8) | data[1] : NoOverride;
        if (replyCount == 1 && register is StatusRegister or 0 or 1)
        {
            reply[0] = (byte)(register == StatusRegister ? StatusByte : Signature >> (8 * (1 - register)));
        }
        else if (register == ExecutePage << 8 && replyCount <= HeaderBytes && !IsBusy)
        {
            for (int index = 0; index < replyCount; index++)
            {
                reply[index] = HidesCommandBuffer ? (byte)0 : _buffer[index];
            }
        }
        else
        {
            ReadReply(register, reply, replyCount);
        }

        return Finish();
    }

    /// <summary>For the frame port, whose rules are this core's too.</summary>
    public void CountViolation() => Violations++;

    protected override void LoadPowerUpState()
    {
        Array.Clear(_buffer, 0, _buffer.Length);
        _holdsHeader = false;
        _status = 0;
        _replyEnd = 0;
        _busyUntilUs = _verdictAtUs = _deafUntilUs = 0;
        _rebootAtUs = long.MaxValue;
        _settings.LoadFromFlash();
        SwitchDetectorOff();
    }

    private bool Acknowledges(int address, int count)
    {
        Transfers++;
        Frames.Interrupt();
        if (Time.NowUs >= _rebootAtUs)
        {
            PowerOn();
        }

        bool isDropped = TransfersUntilNack > 0 && --TransfersUntilNack == 0;
        bool isHeard = !IsStuck && !isDropped && address == OwnAddress && IsRunningAt(Time.NowUs) && Time.NowUs >= _deafUntilUs;
        long clockedBytes = isHeard ? count + 1 : 1;
        Time.BlockUntil(Time.NowUs + (IsStuck ? StuckTransferMs * 1000L : ByteUs * clockedBytes));
        return isHeard;
    }

    private Status Finish() => TransfersUntilLostAck > 0 && --TransfersUntilLostAck == 0 ? Status.Timeout : Status.Ok;

    private void ReadReply(int register, byte[] reply, int replyCount)
    {
        bool isReply = register == ((ExecutePage << 8) | ReplyStart) && !IsBusy && ReplyStart + replyCount <= _replyEnd;
        bool isGarbled = isReply && RepliesToGarble > 0;
        Violations += isReply ? 0 : 1;
        RepliesToGarble -= isGarbled ? 1 : 0;
        for (int index = 0; index < replyCount; index++)
        {
            reply[index] = isReply && !isGarbled ? _buffer[ReplyStart + index] : byte.MaxValue;
        }
    }

    private void Start(int tailBytes)
    {
        int command = At(0);
        bool isStruck = NextCommand == NoOverride ? command != EnableShutterCommand : command == NextCommand;
        Commands++;
        _durationMs = QuickMs;
        _status = isStruck && NextStatus != NoOverride ? NextStatus : Execute(tailBytes);
        _durationMs = _durationMs < ShortestCommandMs ? ShortestCommandMs : _durationMs;
        int durationMs = isStruck && NextDurationMs != NoOverride ? NextDurationMs : _durationMs;
        _verdictAtUs = Time.NowUs + ((durationMs + InterimFailureMs) * 1000L);
        _busyUntilUs = Time.NowUs + (durationMs * 1000L);
        _deafUntilUs = IsDeafWhileBusy ? _busyUntilUs : 0;
        if (isStruck)
        {
            _deafUntilUs = NextDeafMs > 0 ? Time.NowUs + (NextDeafMs * 1000L) : _deafUntilUs;
            NextCommand = NextStatus = NextDurationMs = NoOverride;
            NextDeafMs = 0;
        }

        if (command == RestoreCommand && RebootsAfterRestore)
        {
            _rebootAtUs = _verdictAtUs + RebootDelayUs;
        }

        if (command == RestartsDuring)
        {
            RestartsDuring = NoOverride;
            PowerOn();
        }
    }
}
