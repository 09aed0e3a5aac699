namespace ThermalBridge.Vc0706;

// What is put right before and after a picture: the frame runs, and motion is reported only between pictures.
internal sealed partial class Connection
{
    /// <summary>A stop sooner than this after a resume keeps the old picture.</summary>
    public const int FreshFrameMs = 25;

    /// <summary>The reply to a resume can take 150 ms, and a clone is given as long as it takes to encode.</summary>
    private const int ResumeTimeoutMs = 800;

    /// <summary>The last of them is with the other code.</summary>
    private const int ResumeAttempts = 3;

    private const int NoticeAttempts = 2;
    private const int DetectorOnByUart = 0x000101;

    private FrameState _frame;
    private NoticeState _notices;
    private bool _isDetectorDue;
    private bool _isMuted;
    private int _failures;

    public int ResumeCode { get; set; } = Request.StepFrame;

    public int ResumedAtMs { get; private set; }

    public bool WantsNotices { get; private set; }

    /// <summary>Whether the detector is started along with the notices, after each restart.</summary>
    public bool WantsDetector { get; set; }

    /// <summary>
    /// Whether the camera has answered a moment ago, and is still within its usual time for the resume that followed.
    /// </summary>
    public bool IsJustResuming => _stage == ConnectionStage.Resume && IsSettled && _failures == 0
        && _link.Clock.MsSince(_link.SentAtMs) < Link.ReplyTimeoutMs;

    private int OtherResumeCode => ResumeCode == Request.StepFrame ? Request.ResumeFrame : Request.StepFrame;

    private bool IsUnsureWhileMuted => _isMuted && _notices == NoticeState.Unknown;

    /// <summary>Takes the user's wish, which has been sent. If the camera has not confirmed it, it is sent again.</summary>
    public void ChooseNotices(bool on, bool isConfirmed)
    {
        WantsNotices = on;
        _notices = on == isConfirmed ? NoticeState.On : NoticeState.Off;
        _isDetectorDue &= !isConfirmed;
    }

    /// <summary>Has the camera made ready for a stop: running, and without notices, which would land inside a chunk.</summary>
    public void BeginPicture()
    {
        _isMuted = true;
        Release();
    }

    public void EndPicture()
    {
        _isMuted = false;
        Release();
    }

    /// <summary>The frame may be stopped now, and is left so until the next picture.</summary>
    public void Hold() => _frame = FrameState.Held;

    /// <summary>Bytes have gone to the camera past the driver. They may have stopped the frame or turned notices on.</summary>
    public void Distrust()
    {
        _notices = NoticeState.Unknown;
        _frame = _frame == FrameState.Running ? FrameState.ResumeDue : _frame;
    }

    public void NoteResumed()
    {
        _frame = FrameState.Running;
        ResumedAtMs = _link.Clock.NowMs;
    }

    public void SwapResumeCode() => ResumeCode = OtherResumeCode;

    /// <summary>For a camera that is no longer heard, but may still hear.</summary>
    public void ResumeUnconfirmed()
    {
        if (_frame is FrameState.Held or FrameState.ResumeDue)
        {
            GuessPlace();
            _link.Send(ResumeRequest(ResumeCode), 0);
        }
    }

    private void Release() => _frame = _frame == FrameState.Held ? FrameState.ResumeDue : _frame;

    private void StartTidying()
    {
        bool wantsNoticesNow = WantsNotices && !_isMuted;
        if (_frame == FrameState.Unknown && ResumeCode != Request.ResumeFrame)
        {
            // Nothing would show that the first picture is an old one.
            Send(ConnectionStage.ResumeByManual, ResumeRequest(Request.ResumeFrame), ResumeTimeoutMs);
        }
        else if (_frame is FrameState.Unknown or FrameState.ResumeDue)
        {
            int code = _failures < ResumeAttempts - 1 ? ResumeCode : OtherResumeCode;
            Send(ConnectionStage.Resume, ResumeRequest(code), ResumeTimeoutMs);
        }
        else if (WantsNotices && WantsDetector && _isDetectorDue)
        {
            Send(ConnectionStage.StartDetector, _request.Begin(Opcode.SetMotion).Add(DetectorOnByUart, 3));
        }
        else if (wantsNoticesNow ? _notices != NoticeState.On : _notices == NoticeState.On || IsUnsureWhileMuted)
        {
            _notices = NoticeState.Unknown;
            ConnectionStage stage = wantsNoticesNow ? ConnectionStage.NoticesOn : ConnectionStage.NoticesOff;
            Send(stage, _request.Begin(Opcode.SetNotices).Add(wantsNoticesNow ? 1 : 0));
        }
    }

    private void TakeTidyingReply(ConnectionStage stage, Status status)
    {
        if (!_link.WasAnswered(status))
        {
            Check();
        }

        int attempts = stage == ConnectionStage.Resume ? ResumeAttempts : NoticeAttempts;
        if (status != Status.Ok && stage != ConnectionStage.ResumeByManual && ++_failures < attempts)
        {
            _link.Diagnostics.CountRetry();
            return;
        }

        switch (stage)
        {
            case ConnectionStage.ResumeByManual:
                _frame = FrameState.ResumeDue;
                break;
            case ConnectionStage.Resume:
                ResumeCode = status == Status.Ok && _failures == ResumeAttempts - 1 ? OtherResumeCode : ResumeCode;
                NoteResumed();
                break;
            case ConnectionStage.StartDetector:
                _isDetectorDue = false;
                break;
            default:
                _notices = stage == ConnectionStage.NoticesOn ? NoticeState.On : NoticeState.Off;
                break;
        }

        _failures = 0;
    }

    private Request ResumeRequest(int code) => _request.Begin(Opcode.ControlFrame).Add(code);
}
