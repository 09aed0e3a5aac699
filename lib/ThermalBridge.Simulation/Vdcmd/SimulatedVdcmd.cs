using System;

namespace ThermalBridge.Simulation;

/// <summary>A VDCMD core alone on its I2C bus: the registers, the timing and the faults of the link.</summary>
internal sealed partial class SimulatedVdcmd : SimulatedCore, II2cBus
{
    public const int BootMs = 1000;
    public const int NoOverride = -1;

    private const int OwnAddress = 0x3C;
    private const int StatusRegister = 0x0200;
    private const int StorePage = 0x9D;
    private const int ExecutePage = 0x1D;
    private const int HeaderBytes = 8;
    private const int Busy = 0x01;

    // Nine clocks at 400 kHz.
    private const int ByteUs = 23;

    private readonly byte[] _buffer = new byte[256];
    private bool _holdsHeader;
    private int _status;
    private int _replyEnd;
    private long _busyUntilUs;
    private long _deafUntilUs;

    /// <summary>A sensor up to 256 pixels wide makes it an ASIC_2121W, a wider one an ASIC384/640/1280.</summary>
    public SimulatedVdcmd(ISimulationTime time, int sensorWidth = 256, int sensorHeight = 192)
        : base(time, BootMs)
    {
        _is2121W = sensorWidth <= 256;
        Scene = new SyntheticScene(sensorWidth, sensorHeight);
        _settings = new VdcmdSettings(_is2121W);
        _partNumber = _is2121W ? "SIM-VDCMD-256" : "SIM-VDCMD-640";
    }

    public string Name { get; } = "simulated I2C";

    /// <summary>The chip could not load its firmware: it has a signature and a status, but knows no command.</summary>
    public bool IsInRomMode { get; set; }

    /// <summary>A line is held low: each transfer takes <see cref="StuckTransferMs"/> and fails.</summary>
    public bool IsStuck { get; set; }

    /// <summary>20 on an STM32, up to 1000 on an ESP32.</summary>
    public int StuckTransferMs { get; set; } = 20;

    /// <summary>The core does not acknowledge while it works, instead of reporting busy.</summary>
    public bool IsDeafWhileBusy { get; set; }

    /// <summary>How long the next command takes, in place of its usual time.</summary>
    public int NextDurationMs { get; set; } = NoOverride;

    /// <summary>For how long the next command leaves the core without an acknowledge.</summary>
    public int NextDeafMs { get; set; }

    /// <summary>The status in which the next command ends without being carried out. 0 claims success.</summary>
    public int NextStatus { get; set; } = NoOverride;

    /// <summary>Counts transfers down. The one that takes it to 0 is not acknowledged and has no effect.</summary>
    public int TransfersUntilNack { get; set; }

    /// <summary>Counts transfers down. The one that takes it to 0 has its effect, but the master sees it fail.</summary>
    public int TransfersUntilLostAck { get; set; }

    /// <summary>How many of the next replies read as all ones.</summary>
    public int RepliesToGarble { get; set; }

    public int Transfers { get; private set; }

    /// <summary>Commands started, whether or not they succeeded.</summary>
    public int Commands { get; private set; }

    private bool IsBusy => Time.NowUs < _busyUntilUs;

    public Status Write(int address, byte[] data, int count)
    {
        if (!Acknowledges(address, count))
        {
            return Status.Timeout;
        }

        // A header goes to the start of the buffer. Only a stored header may be followed by a second part.
        int payload = count - 2;
        bool isHeader = payload == HeaderBytes && data[1] == 0 && (data[0] == StorePage || data[0] == ExecutePage);
        bool isTail = payload > 0 && payload <= _buffer.Length - HeaderBytes && data[0] == ExecutePage && data[1] == HeaderBytes && _holdsHeader;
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
        if (replyCount == 1 && (register == StatusRegister || register == 0 || register == 1))
        {
            reply[0] = (byte)(register == 0 ? 0x53 : register == 1 ? 0x52 : IsBusy ? Busy : _status);
            return Finish();
        }

        bool isReply = register == ((ExecutePage << 8) | ReplyStart) && !IsBusy && ReplyStart + replyCount <= _replyEnd;
        bool isGarbled = isReply && RepliesToGarble > 0;
        Violations += isReply ? 0 : 1;
        RepliesToGarble -= isGarbled ? 1 : 0;
        for (int index = 0; index < replyCount; index++)
        {
            reply[index] = isReply && !isGarbled ? _buffer[ReplyStart + index] : byte.MaxValue;
        }

        return Finish();
    }

    protected override void LoadPowerUpState()
    {
        _holdsHeader = false;
        _status = 0;
        _replyEnd = 0;
        _busyUntilUs = 0;
        _deafUntilUs = 0;
        LoadFirmwareState();
    }

    private bool Acknowledges(int address, int count)
    {
        Transfers++;
        bool isDropped = TransfersUntilNack > 0 && --TransfersUntilNack == 0;
        bool isHeard = !IsStuck && !isDropped && address == OwnAddress && IsRunningAt(Time.NowUs) && Time.NowUs >= _deafUntilUs;
        Time.BlockUntil(Time.NowUs + (IsStuck ? StuckTransferMs * 1000L : ByteUs * (isHeard ? count + 1L : 1L)));
        return isHeard;
    }

    private Status Finish() => TransfersUntilLostAck > 0 && --TransfersUntilLostAck == 0 ? Status.Timeout : Status.Ok;

    private void Start(int tailBytes)
    {
        Commands++;
        _durationMs = QuickMs;
        _status = NextStatus != NoOverride ? NextStatus : IsInRomMode ? UnknownCommand : Execute(tailBytes);
        int durationMs = NextDurationMs != NoOverride ? NextDurationMs : _durationMs;
        _busyUntilUs = Time.NowUs + (durationMs * 1000L);
        _deafUntilUs = IsDeafWhileBusy ? _busyUntilUs : Time.NowUs + (NextDeafMs * 1000L);
        NextStatus = NoOverride;
        NextDurationMs = NoOverride;
        NextDeafMs = 0;
    }
}
