using System;

namespace ThermalBridge.Vc0706;

/// <summary>Finds the camera, and brings it to the rate and settings that the user chose, a short step at a time.</summary>
internal sealed class Connection
{
    /// <summary>The reply to a resume can take 150 ms.</summary>
    public const int ResumeTimeoutMs = 300;

    /// <summary>A stop sooner than this after a resume keeps the old picture.</summary>
    public const int FreshFrameMs = 25;

    public const int RestoredRows = (int)Vc0706Command.PowerSave + 1;

    private const int ProbeTimeoutMs = 100;
    private const int BootBaudRate = 38400;
    private const int BaudRateCount = 5;
    private const int SearchMs = 900;
    private const int BootTextTimeoutMs = 700;
    private const int PictureSettleMs = 70;
    private const int IdleAllowanceMs = 10;
    private const int SettingBytes = 9;
    private const int McuUart = 1;
    private const int DetectorOnByUart = 0x000101;

    public int SerialNumber;
    public int ResumeCode = Request.StepFrame;
    public bool WantsNotices;
    public NoticeState Notices;
    public bool MayBeStopped;

    public int BaudRate = 115200;
    public int ResumedAtMs;

    private readonly Link _link;
    private readonly IClock _clock;
    private readonly Request _request = new();

    // The request that last set each row.
    private readonly byte[] _settings = new byte[RestoredRows * SettingBytes];
    private readonly string _silent = "no camera answers; check its power and wires";
    private readonly string _deaf = "camera was heard but does not answer; check its rx wire";
    private ConnectionStage _stage;

    // A place in the order of the search, or BaudRateCount for the rate and serial number last in use.
    private int _candidate;
    private int _nextSetting;
    private int _searchStartMs;
    private int _probes;

    public Connection(Link link)
    {
        _link = link;
        _clock = link.Clock;
    }

    public bool IsReady => _stage == ConnectionStage.Ready;

    public bool IsFound => _stage != ConnectionStage.Probe;

    public bool HasGivenUp => !IsFound && _probes > BaudRateCount && _clock.NowMs - _searchStartMs > SearchMs;

    /// <summary>What to tell the user when the camera is not found.</summary>
    public string Problem => _link.Noise.WasHeard ? _deaf : _silent;

    /// <summary>The longest that the next <see cref="Step"/> takes.</summary>
    public int StepLimitMs => IdleAllowanceMs + _stage switch
    {
        ConnectionStage.ChangeRate or ConnectionStage.RestoreSettings => 2 * ProbeTimeoutMs,
        ConnectionStage.Resume or ConnectionStage.AwaitResume => FreshFrameMs + IdleAllowanceMs,
        _ => ProbeTimeoutMs,
    };

    public void Lose()
    {
        if (IsFound)
        {
            _stage = ConnectionStage.Probe;
            _candidate = BaudRateCount;
        }
    }

    /// <summary>Takes in what came unasked. A camera that has restarted must be set up again.</summary>
    public void Listen()
    {
        if (_stage != ConnectionStage.AwaitResume)
        {
            _link.Listen();
        }

        if (_link.Noise.SawBootText)
        {
            Lose();
        }
    }

    public void StartSearch()
    {
        _searchStartMs = _clock.NowMs;
        _probes = 0;
    }

    /// <summary>Completes the search if there is need, and returns whether the camera is ready.</summary>
    public bool Connect()
    {
        Listen();
        StartSearch();
        while (!IsReady && !HasGivenUp)
        {
            Step();
        }

        return IsReady;
    }

    public void Step()
    {
        bool isAnswered = true;
        switch (_stage)
        {
            case ConnectionStage.Probe:
                if (!ProbeCandidate())
                {
                    return;
                }

                break;
            case ConnectionStage.ChangeRate:
                isAnswered = _link.Uart.BaudRate == BaudRate || ChangeRate();
                break;
            case ConnectionStage.StartDetector:
                isAnswered = !WantsNotices || Answers(_request.Begin(Opcode.SetMotion).Add(DetectorOnByUart, 3));
                break;
            case ConnectionStage.RestoreSettings:
                isAnswered = RestoreNextSetting();
                break;
            case ConnectionStage.SetNotices:
                isAnswered = Answers(NoticesRequest(WantsNotices));
                Notices = WantsNotices ? NoticeState.On : NoticeState.Off;
                break;
            case ConnectionStage.Resume:
                // An earlier run of the firmware may have left the camera stopped.
                _link.Send(ResumeRequest(), ResumeTimeoutMs);
                break;
            default:
                Status status = _link.Poll();
                if (status == Status.Busy)
                {
                    _clock.Idle();
                    return;
                }

                isAnswered = status is Status.Ok or Status.Device;
                if (status == Status.Ok)
                {
                    NoteResumed();
                    _clock.Wait(FreshFrameMs);
                }

                break;
        }

        if (!isAnswered)
        {
            Lose();
        }
        else if (_stage != ConnectionStage.RestoreSettings || !FindSetting())
        {
            _stage++;
        }
    }

    /// <summary>Whether the camera answers. If so, every earlier reply has arrived too; if not, it is lost.</summary>
    public bool Probe()
    {
        bool isAnswered = Answers(_request.Begin(Opcode.Version));
        if (!isAnswered)
        {
            Lose();
        }

        return isAnswered;
    }

    /// <summary>Has the next search end at this rate. False if the camera has no such rate.</summary>
    public bool ChooseBaudRate(int baudRate)
    {
        bool exists = DivisorOf(baudRate) != 0;
        BaudRate = exists ? baudRate : BaudRate;
        return exists;
    }

    /// <summary>Switches after the reply, which comes at the old rate, and returns whether the camera is still there.</summary>
    public bool ChangeRate()
    {
        // A lost reply does not mean that the camera kept its rate, so only a refusal stops the switch.
        if (_link.Exchange(_request.Begin(Opcode.SetPort).Add(McuUart).Add(DivisorOf(BaudRate), 2), ProbeTimeoutMs) == Status.Device)
        {
            return true;
        }

        _link.Uart.BaudRate = BaudRate;
        return Probe();
    }

    /// <summary>Sits out the text that follows an acknowledged reset.</summary>
    public void AwaitBoot()
    {
        _stage = ConnectionStage.Probe;
        _candidate = 0;
        SerialNumber = 0;
        _link.Uart.BaudRate = BootBaudRate;
        for (int startMs = _clock.NowMs; !_link.Noise.SawBootText && _clock.NowMs - startMs < BootTextTimeoutMs; _link.Listen())
        {
            _clock.Idle();
        }
    }

    public Request ResumeRequest() => _request.Begin(Opcode.ControlFrame).Add(ResumeCode);

    /// <summary>Builds the request. Until it is confirmed, the camera may or may not have obeyed it.</summary>
    public Request NoticesRequest(bool on)
    {
        Notices = NoticeState.Unknown;
        return _request.Begin(Opcode.SetNotices).Add(on ? 1 : 0);
    }

    public void NoteResumed()
    {
        MayBeStopped = false;
        ResumedAtMs = _clock.NowMs;
    }

    /// <summary>Waits until a setting that was just made shows in the picture.</summary>
    public void Settle(Request request)
    {
        if (request.Opcode == Opcode.SetMirror || request.Opcode == Opcode.SetDownsize)
        {
            _clock.Wait(PictureSettleMs);
        }
    }

    /// <summary>Keeps a setting, to send it again whenever the camera is found.</summary>
    public void Remember(int row, Request request)
    {
        if (row < RestoredRows)
        {
            Array.Copy(request.Bytes, 0, _settings, row * SettingBytes, SettingBytes);
        }
    }

    public void ForgetSettings() => Array.Clear(_settings, 0, _settings.Length);

    private bool ProbeCandidate()
    {
        int candidate = _candidate;
        bool isLastUsed = candidate == BaudRateCount;
        int baudRate = isLastUsed ? BaudRate : candidate == 0 ? BootBaudRate : candidate == 1 ? 115200 : candidate == 2 ? 57600 : candidate == 3 ? 19200 : 9600;
        _candidate = isLastUsed ? 0 : candidate + 1;
        _probes++;
        _link.Uart.EnsureBaudRate(baudRate);
        _link.SerialNumber = isLastUsed ? SerialNumber : 0;
        Status status = _link.Exchange(_request.Begin(Opcode.Version), ProbeTimeoutMs);
        if (status is not (Status.Ok or Status.Device))
        {
            // A camera that is sending its boot text is deaf, so every rate is due another try after it.
            _probes = status == Status.Corrupt && _clock.NowMs - _searchStartMs < BootTextTimeoutMs ? 0 : _probes;
            return false;
        }

        SerialNumber = _link.SerialNumber;
        MayBeStopped = true;
        _link.Noise.SawBootText = false;
        _nextSetting = 0;
        return true;
    }

    private bool FindSetting()
    {
        while (_nextSetting < _settings.Length && _settings[_nextSetting] == 0)
        {
            _nextSetting += SettingBytes;
        }

        return _nextSetting < _settings.Length;
    }

    private bool RestoreNextSetting()
    {
        if (!FindSetting())
        {
            return true;
        }

        Array.Copy(_settings, _nextSetting, _request.Bytes, 0, SettingBytes);
        _nextSetting += SettingBytes;
        bool isAnswered = Answers(_request);
        Settle(_request);
        return isAnswered;
    }

    private bool Answers(Request request) => _link.Exchange(request, ProbeTimeoutMs) is Status.Ok or Status.Device;

    // The manual also gives 1C1C for 57600, which is a misprint.
    private static int DivisorOf(int baudRate) =>
        baudRate == 9600 ? 0xAEC8
        : baudRate == 19200 ? 0x56E4
        : baudRate == 38400 ? 0x2AF2
        : baudRate == 57600 ? 0x1C4C
        : baudRate == 115200 ? 0x0DA6
        : 0;
}
