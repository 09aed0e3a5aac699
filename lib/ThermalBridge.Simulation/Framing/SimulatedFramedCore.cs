using System;

namespace ThermalBridge.Simulation;

/// <summary>A core that takes requests of a start byte, a count and count + 2 more bytes, and answers them in order.</summary>
internal abstract class SimulatedFramedCore : SimulatedCore, IUartDevice
{
    /// <summary>Half a request is dropped after this much silence. Neither manual gives a figure; this is assumed.</summary>
    public const int InterByteTimeoutMs = 20;

    private const int LatencyUs = 1000;
    private const int UncountedBytes = 4;

    private readonly byte _startByte;
    private readonly QuirkyLine _line;
    private readonly int[] _settingsBeforeWrite;
    private long _appliedUs;
    private int _received;
    private long _lastByteUs;

    protected SimulatedFramedCore(ISimulationTime time, SimulatedUart uart, int bootMs, byte startByte, int[] factorySettings)
        : base(time, bootMs)
    {
        Uart = uart;
        _startByte = startByte;
        _line = new QuirkyLine(this, uart);
        _settingsBeforeWrite = new int[factorySettings.Length];
        Factory = factorySettings;
        Settings = new int[factorySettings.Length];
        Flash = new int[factorySettings.Length];
        Copy(Factory, Settings);
        Copy(Factory, Flash);
        uart.Device = this;
    }

    public abstract int BaudRate { get; }

    /// <summary>Holds the next reply back, and with it those behind it.</summary>
    public int NextReplyDelayMs { get; set; }

    /// <summary>How many of the next requests are lost on their way in.</summary>
    public int RequestsToMiss { get; set; }

    /// <summary>How many requests pass untouched before the other faults apply.</summary>
    public int RequestsBeforeFault { get; set; }

    /// <summary>How many of the next requests are carried out without a reply.</summary>
    public int RepliesToLose { get; set; }

    /// <summary>How many of the next writes are answered with 00 and not carried out.</summary>
    public int WritesToRefuse { get; set; }

    /// <summary>How many of the next writes are acknowledged but not carried out.</summary>
    public int WritesToIgnore { get; set; }

    public override int SettingsHash
    {
        get
        {
            Advance(Time.NowUs);
            int hash = 0;
            for (int slot = 0; slot < Settings.Length; slot++)
            {
                hash = (hash * 31) + LastingValue(slot);
            }

            return hash;
        }
    }

    protected SimulatedUart Uart { get; }

    protected int[] Factory { get; }

    protected int[] Settings { get; }

    protected int[] Flash { get; }

    protected byte[] Request { get; } = new byte[byte.MaxValue + UncountedBytes];

    protected byte[] Reply { get; } = new byte[64];

    /// <summary>When the request being handled had arrived.</summary>
    protected long RequestUs => _lastByteUs;

    private bool IsFaultDue => RequestsBeforeFault == 0;

    public override void PowerOff()
    {
        base.PowerOff();
        _received = 0;
        _appliedUs = 0;
        Uart.CutTransmission();
    }

    public void Receive(byte value, long atUs)
    {
        if (!ListensAt(atUs))
        {
            return;
        }

        ExpireRequest(atUs);
        _lastByteUs = atUs;
        if (_received == 0 && value != _startByte)
        {
            return;
        }

        Request[_received++] = value;
        if (_received < 2 || _received < Request[1] + UncountedBytes)
        {
            return;
        }

        int length = _received;
        _received = 0;
        if (IsFaultDue && RequestsToMiss > 0)
        {
            RequestsToMiss--;
            return;
        }

        Handle(length);
        RequestsBeforeFault -= IsFaultDue ? 0 : 1;
    }

    public virtual void Advance(long nowUs) => ExpireRequest(nowUs);

    protected static void Copy(int[] from, int[] to) => Array.Copy(from, to, from.Length);

    protected static byte Sum(byte[] bytes, int from, int end)
    {
        int sum = 0;
        for (int index = from; index < end; index++)
        {
            sum += bytes[index];
        }

        return (byte)sum;
    }

    /// <summary>What a setting adds to <see cref="SettingsHash"/>.</summary>
    protected virtual int LastingValue(int slot) => Settings[slot];

    /// <summary>A setting as a read shows it.</summary>
    protected int Reported(int slot) => RequestUs < _appliedUs ? _settingsBeforeWrite[slot] : Settings[slot];

    protected abstract bool ListensAt(long timeUs);

    /// <summary>Handles the complete, unchecked request in <see cref="Request"/>.</summary>
    protected abstract void Handle(int length);

    /// <summary>Half a request has been dropped.</summary>
    protected virtual void OnRequestExpired()
    {
    }

    /// <summary>
    /// Begins a write. Uses up an injected fault, if one is due, and gives the acknowledgement that it calls for.
    /// </summary>
    protected bool SkipsWrite(out int acknowledgement)
    {
        if (Has(Quirk.AppliesLate))
        {
            Copy(RequestUs < _appliedUs ? _settingsBeforeWrite : Settings, _settingsBeforeWrite);
            _appliedUs = RequestUs + LateUs;
        }

        acknowledgement = IsFaultDue && WritesToRefuse > 0 ? 0 : 1;
        if (acknowledgement == 0)
        {
            WritesToRefuse--;
            return true;
        }

        bool isIgnored = IsFaultDue && WritesToIgnore > 0;
        WritesToIgnore -= isIgnored ? 1 : 0;
        return isIgnored;
    }

    protected void SendReply(int length, int workMs)
    {
        if (IsFaultDue)
        {
            if (RepliesToLose > 0)
            {
                RepliesToLose--;
                return;
            }

            workMs += NextReplyDelayMs;
            NextReplyDelayMs = 0;
        }

        _line.Send(Reply, length, _lastByteUs + LatencyUs + (workMs * 1000L));
    }

    private void ExpireRequest(long nowUs)
    {
        if (_received > 0 && nowUs - _lastByteUs > InterByteTimeoutMs * 1000L)
        {
            _received = 0;
            _lastByteUs += InterByteTimeoutMs * 1000L;
            OnRequestExpired();
        }
    }
}
