namespace ThermalBridge.Vc0706;

/// <summary>
/// Keeps the camera found, at the chosen rate, running, and reporting motion if that is wanted. It never waits for a reply.
/// Only being found is a must: a step that the camera refuses or ignores is left out.
/// </summary>
internal sealed partial class Connection
{
    private const int QuietMs = 30;

    /// <summary>A board's port shows nothing of a burst until about this much has come.</summary>
    private const int HeldBackBytes = 140;

    private const int ChecksAfterFault = 3;

    /// <summary>A clone takes up to 4 s to start.</summary>
    private const int SearchesAfterReset = 4;

    private const int McuUart = 1;

    private readonly Link _link;
    private readonly Request _request;
    private ConnectionStage _stage;
    private Suspicion _suspicion;
    private int _checksLeft;
    private bool _keepsRate;
    private int _heardAtMs;

    /// <param name="link">The way to the camera.</param>
    /// <param name="request">Others may use it too while this is not <see cref="IsBusy"/>.</param>
    public Connection(Link link, Request request)
    {
        _link = link;
        _request = request;
        Search = new Search(link);
    }

    public Search Search { get; }

    public bool IsFound { get; private set; }

    public bool IsBusy => _stage != ConnectionStage.Idle;

    /// <summary>Whether the camera has answered, and no more than a resume is under way.</summary>
    public bool IsSettled =>
        IsFound && _checksLeft == 0 && _stage is ConnectionStage.Idle or >= ConnectionStage.ResumeByManual;

    public bool HasSuspicion => _suspicion != Suspicion.None;

    public bool HasGivenUp => !IsFound && Search.IsOverdue;

    /// <summary>Whether the camera would come back from a restart at the rate in use, so that only its boot text tells.</summary>
    public bool CouldMissRestart => _link.Uart.BaudRate == BaudRates.Boot || _link.Uart.BaudRate == Search.BootBaudRate;

    /// <summary>The rate that the camera is brought to.</summary>
    public int BaudRate { get; private set; } = BaudRates.Default;

    public void ChooseBaudRate(int baudRate)
    {
        BaudRate = baudRate;
        _keepsRate = false;
    }

    /// <summary>Has the camera asked whether it is there. Its answer also proves that every earlier reply has arrived.</summary>
    public void Check() => _checksLeft = Numbers.Max(_checksLeft, 1);

    /// <summary>Has the camera checked, or the search go on from where it stands.</summary>
    public void BeginPing()
    {
        Check();
        if (!IsFound)
        {
            Search.Continue();
        }
    }

    /// <summary>
    /// Gets back in step after a fault in a picture. A chunk does not carry its address, so a late one would pass for the
    /// next: the line must fall quiet, and the camera answer a check.
    /// </summary>
    public void Resynchronise()
    {
        Search.Begin();
        _heardAtMs = _link.Clock.NowMs;
        _checksLeft = ChecksAfterFault;
        _stage = ConnectionStage.Drain;
    }

    /// <summary>Has the camera looked for again, first where it was.</summary>
    public void Lose(Suspicion suspicion)
    {
        IsFound = false;
        Search.TryLastPlaceNext(hasJustMissed: suspicion != Suspicion.None);
        Suspect(suspicion);
    }

    public void Suspect(Suspicion suspicion)
    {
        if (suspicion != Suspicion.None)
        {
            _notices = NoticeState.Unknown;
            _isDetectorDue = true;
            _suspicion = suspicion > _suspicion ? suspicion : _suspicion;
        }
    }

    /// <summary>What has come up since this was last asked.</summary>
    public Suspicion TakeSuspicion()
    {
        Suspicion suspicion = _suspicion;
        _suspicion = Suspicion.None;
        return suspicion;
    }

    /// <summary>Takes what has come and sends what is due. Returns whether the camera is ready for a command.</summary>
    public bool Advance(bool maySearch)
    {
        Status status = Poll();
        if (_link.Noise.HasBootText)
        {
            _link.Noise.ForgetBootText();
            Search.NoteBootText();
            Lose(Suspicion.Restart);
        }

        if (status == Status.Busy)
        {
            return false;
        }

        ConnectionStage ended = _stage;
        _stage = ConnectionStage.Idle;
        TakeReply(ended, status);
        if (!IsBusy && (IsFound || maySearch))
        {
            StartNextStage();
        }

        return IsFound && !IsBusy;
    }

    /// <summary>Waits until the camera is ready, or until the time of the search that was last begun is up.</summary>
    public bool Connect()
    {
        while (!Advance(true))
        {
            if (HasGivenUp)
            {
                return false;
            }

            _link.Clock.Idle();
        }

        return true;
    }

    /// <summary>Abandons a search, to leave the link where the camera is most likely to be.</summary>
    public void GuessPlace()
    {
        _stage = ConnectionStage.Idle;
        Search.GoToLastPlace();
    }

    /// <summary>Sits out the start that follows a reset, and returns whether the camera is back.</summary>
    /// <param name="wasAcknowledged">If not, the camera must show in another way that it has restarted.</param>
    public bool AwaitRestart(bool wasAcknowledged)
    {
        _link.Uart.EnsureBaudRate(Search.BootBaudRate);
        for (int startMs = _link.Clock.NowMs; !_link.Noise.HasBootText && _link.Clock.MsSince(startMs) < Search.BootTextMs;)
        {
            _link.Clock.Idle();
            _link.Listen();
        }

        bool wasHeard = wasAcknowledged || _link.Noise.Count >= 2 * Noise.MessageBytes;
        Lose(wasHeard ? Suspicion.Restart : Suspicion.None);
        for (int searches = 0; searches < SearchesAfterReset; searches++)
        {
            Search.Begin();
            if (Connect())
            {
                return true;
            }
        }

        return false;
    }

    private Status Poll()
    {
        if (_stage > ConnectionStage.Drain)
        {
            return _link.Poll();
        }

        bool hadInput = _link.Listen();
        if (_stage == ConnectionStage.Idle)
        {
            return Status.Ok;
        }

        // A line that never falls quiet is given as long as the largest chunk takes.
        int nowMs = _link.Clock.NowMs;
        _heardAtMs = hadInput ? nowMs : _heardAtMs;
        bool isOver = nowMs.MsSince(_heardAtMs) > QuietMs + _link.WireMs(HeldBackBytes)
            || Search.ElapsedMs > Link.ReplyTimeoutMs + _link.WireMs(Link.MaxChunkBytes);
        return isOver ? Status.Ok : Status.Busy;
    }

    private void StartNextStage()
    {
        if (!IsFound)
        {
            _stage = ConnectionStage.Search;
            Search.SendNext(_request);
        }
        else if (_checksLeft > 0)
        {
            Send(ConnectionStage.Check, _request.Query(Search.Query));
        }
        else if (!_keepsRate && _link.Uart.BaudRate != BaudRate && DoesPortTakeRate())
        {
            SendRate(ConnectionStage.ChangeRate, BaudRate);
        }
        else
        {
            StartTidying();
        }
    }

    private void TakeReply(ConnectionStage stage, Status status)
    {
        switch (stage)
        {
            case ConnectionStage.Idle:
            case ConnectionStage.Drain:
                break;
            case ConnectionStage.Search:
                TakeSearchReply(status);
                break;
            case ConnectionStage.Check when _link.WasAnswered(status):
                _checksLeft = 0;
                Search.NotePlace();
                break;
            case ConnectionStage.Check:
                if (--_checksLeft <= 0)
                {
                    _checksLeft = 0;
                    Lose(Suspicion.Pause);
                }

                break;
            case <= ConnectionStage.ProveOldRate:
                TakeRateReply(stage, status);
                break;
            default:
                TakeTidyingReply(stage, status);
                break;
        }
    }

    private void TakeSearchReply(Status status)
    {
        if (!_link.WasAnswered(status))
        {
            Search.NoteMiss(status);
            Suspect(Suspicion.Pause);
            _keepsRate = false;
            return;
        }

        Suspect(Search.HasMoved ? Suspicion.Restart : Suspicion.None);

        // A camera that is new to us needs every choice, but has lost none.
        _suspicion = Search.HasEverFound ? _suspicion : Suspicion.Pause;
        if (_suspicion == Suspicion.Restart)
        {
            _link.Diagnostics.NoteRestart();
        }

        Search.NoteHit();
        IsFound = true;
        _checksLeft = 0;
    }

    // The change follows its reply, which comes at the old rate.
    private void TakeRateReply(ConnectionStage stage, Status status)
    {
        if (stage == ConnectionStage.ChangeRate && status != Status.Device)
        {
            // A lost reply does not mean that the camera kept its rate, so only a refusal stops the switch.
            _link.Uart.BaudRate = BaudRate;
            Send(ConnectionStage.ProveNewRate, _request.Query(Search.Query));
        }
        else if (stage == ConnectionStage.ChangeRate || (stage != ConnectionStage.RevertRate && _link.WasAnswered(status)))
        {
            _keepsRate = stage != ConnectionStage.ProveNewRate;
            Search.NotePlace();
        }
        else if (stage == ConnectionStage.ProveNewRate && _link.Uart.BaudRate > BaudRates.Default)
        {
            // The camera may hear us at a rate that our port or the wires cannot take in.
            SendRate(ConnectionStage.RevertRate, Search.LastBaudRate);
        }
        else if (stage != ConnectionStage.ProveOldRate)
        {
            Search.GoToLastPlace();
            Send(ConnectionStage.ProveOldRate, _request.Query(Search.Query));
        }
        else
        {
            Lose(Suspicion.Pause);
        }
    }

    // Asked first, since a camera that went to a rate that the port lacks could not be called back.
    private bool DoesPortTakeRate()
    {
        if (BaudRate > BaudRates.Default)
        {
            _link.Uart.BaudRate = BaudRate;
            _keepsRate = _link.Uart.BaudRate != BaudRate;
            Search.GoToLastPlace();
        }

        return !_keepsRate;
    }

    private void SendRate(ConnectionStage stage, int baudRate) =>
        Send(stage, _request.Begin(Opcode.SetPort).Add(McuUart).Add(BaudRates.CodeOf(baudRate), 2));

    private void Send(ConnectionStage stage, Request request, int timeoutMs = Link.ReplyTimeoutMs)
    {
        _stage = stage;
        _link.Send(request, timeoutMs);
    }
}
