using System.Collections.Concurrent;
using System.Text;
using ThermalBridge.Hardware;

namespace ThermalBridge.Desktop.Ui;

/// <summary>
/// The host's side of a board's console, kept up for as long as it runs. Any thread may submit a request. They are sent
/// one at a time, since a console's replies do not say whose they are.
/// </summary>
internal sealed class ConsoleLink
{
    private const int IdlePollMs = 10;
    private const int ProgressPeriodMs = 100;

    // Quicker commands would only make the page flicker.
    private const int ProgressDelayMs = 400;
    private const int MostReplyLines = 200_000;

    private readonly ISerialPort _port;
    private readonly IClock _clock;
    private readonly ILinkListener _listener;
    private readonly ConsoleReader _reader;
    private readonly ConsoleFinder _finder;
    private readonly ConcurrentQueue<ConsoleRequest> _requests = new();
    private readonly ConcurrentQueue<ConsoleRequest> _cancels = new();
    private readonly ConcurrentQueue<Action> _remedies = new();
    private volatile LinkState _state = LinkState.Connecting;
    private LinkStatus? _shownStatus;
    private LinkProgress? _shownProgress;
    private int _progressAtMs;

    public ConsoleLink(ISerialPort port, IClock clock, ILinkListener listener)
    {
        (_port, _clock, _listener) = (port, clock, listener);
        _reader = new ConsoleReader(port, clock, listener);
        _finder = new ConsoleFinder(port, clock, _reader);
        Enter(LinkState.Connecting);
    }

    private bool IsPluggedIn => _port is not SerialAdapter { IsPluggedIn: false };

    private ConsoleReply NotConnected => ConsoleReply.Failure("timeout", $"the board on {_port.Name} does not answer");

    private ConsoleReply CutShort => ConsoleReply.Failure("corrupt", $"the image stopped short on {_port.Name}; try again");

    /// <summary>Every request is answered once. One that finds the link down fails, and is not kept for later.</summary>
    public void Submit(ConsoleRequest request)
    {
        ConsoleReply? refusal = request.Refusal() ?? (_state == LinkState.Connected ? null : NotConnected);
        if (refusal != null)
        {
            request.Answer(refusal);
        }
        else
        {
            (request.IsCancel ? _cancels : _requests).Enqueue(request);
        }
    }

    /// <summary>While nothing answers: sends the "+++" that brings a console back.</summary>
    public void Escape() => _remedies.Enqueue(() =>
    {
        Enter(LinkState.Connecting);
        _finder.Escape();
    });

    /// <summary>While nothing answers: tries each usual rate once.</summary>
    public void SearchBaudRates() => _remedies.Enqueue(TryUsualBaudRates);

    public void Run(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            if (_state != LinkState.Connected)
            {
                Reconnect();
            }
            else if (_cancels.TryDequeue(out ConsoleRequest? request) || _requests.TryDequeue(out request))
            {
                Execute(request, stop);
            }
            else
            {
                Watch();
            }
        }
    }

    private void Reconnect()
    {
        ShowProgress(null);
        while (_cancels.TryDequeue(out ConsoleRequest? request) || _requests.TryDequeue(out request))
        {
            request.Answer(NotConnected);
        }

        if (_remedies.TryDequeue(out Action? remedy))
        {
            remedy();
        }

        if (_finder.Greet())
        {
            _remedies.Clear();
            _reader.Heartbeats.Assume(null);
            Enter(LinkState.Connected);
        }
        else
        {
            Enter(IsPluggedIn ? _reader.Heartbeats.Sender ?? LinkState.Silent : LinkState.Unplugged);
        }
    }

    private void TryUsualBaudRates()
    {
        int firstBaudRate = _port.BaudRate;
        foreach (int baudRate in ConsoleFinder.UsualBaudRates)
        {
            _port.BaudRate = baudRate;
            Enter(LinkState.Searching);
            if (_finder.Greet() || _reader.Heartbeats.Sender != null)
            {
                return;
            }
        }

        _port.BaudRate = firstBaudRate;
    }

    /// <summary>Takes in events, and the images that a button sends.</summary>
    private void Watch()
    {
        bool hasLine = _reader.Poll() != null;
        if (_reader.HasStalled)
        {
            _reader.Reset();
        }

        ShowProgress(_reader.Image is { } image ? new LinkProgress("snap send", true, 0, image.Count, image.TotalBytes) : null);
        if (!IsPluggedIn)
        {
            Lose();
        }
        else if (!hasLine)
        {
            Thread.Sleep(IdlePollMs);
        }
    }

    private void Execute(ConsoleRequest request, CancellationToken stop)
    {
        Send(request);
        ConsoleRequest? cancel = null;
        ConsoleReply? reply = AwaitReply(request, SendCancelIfAsked, stop);

        // The job's reply comes first, whether or not the cancel was in time.
        ConsoleReply? cancelReply = reply == null || cancel == null ? reply : AwaitReply(cancel, null, stop);
        ConsoleReply failure = _reader.HasStalled && IsPluggedIn ? CutShort : NotConnected;
        if (cancelReply == null)
        {
            Lose();
        }

        if (reply != null)
        {
            Follow(request, reply.Final);
        }

        ShowProgress(null);
        request.Answer(reply ?? failure);
        cancel?.Answer(cancelReply ?? failure);

        void SendCancelIfAsked()
        {
            if (cancel == null && request.CanBeCancelled && _cancels.TryDequeue(out cancel))
            {
                Send(cancel);
            }
        }
    }

    /// <summary>Null means that the link is out of step.</summary>
    private ConsoleReply? AwaitReply(ConsoleRequest request, Action? meanwhile, CancellationToken stop)
    {
        var lines = new List<string>();
        int startMs = _clock.NowMs;
        int heardAtMs = startMs;
        while (_clock.NowMs - heardAtMs < request.PatienceMs && lines.Count < MostReplyLines)
        {
            if (stop.IsCancellationRequested || !IsPluggedIn || _reader.HasStalled)
            {
                break;
            }

            meanwhile?.Invoke();
            string? line = _reader.Poll();
            IncomingImage? image = request.MayGiveImage ? _reader.Image : null;
            if (line == null)
            {
                _clock.Idle();
            }
            else if (line is [' ' or '<' or '>', ' ', ..])
            {
                lines.Add(line);
                heardAtMs = _clock.NowMs;
            }
            else if (ConsoleReply.IsFinal(line) && (request.MayGiveImage || !IncomingImage.IsSummary(line)))
            {
                // A summary that nobody asked for ends a job from before a replug.
                return new ConsoleReply(lines, line);
            }

            heardAtMs = image is { Count: < IncomingImage.LargestBytes } ? _clock.NowMs : heardAtMs;
            if (image != null || _clock.NowMs - startMs > ProgressDelayMs)
            {
                (int bytes, int totalBytes) = (image?.Count ?? 0, image?.TotalBytes ?? 0);
                ShowProgress(new LinkProgress(request.Line, request.CanBeCancelled, lines.Count, bytes, totalBytes));
            }
        }

        return null;
    }

    /// <summary>Does on our side what the board does after this reply.</summary>
    private void Follow(ConsoleRequest request, string final)
    {
        if (request.MayGiveImage && !final.StartsWith("err busy", StringComparison.Ordinal))
        {
            _reader.DropImage();
        }

        if (request.NewBaudRate(final) is int baudRate)
        {
            _port.BaudRate = baudRate;

            // The board changes a moment after its reply, and what reaches it before that is lost.
            if (_finder.Greet() || _finder.Greet())
            {
                Enter(LinkState.Connected);
            }
            else
            {
                Lose();
            }
        }

        if (request.ClosesConsole(final))
        {
            _reader.Heartbeats.Assume(LinkState.Mavlink);
            Enter(LinkState.Mavlink);
        }
    }

    private void Send(ConsoleRequest request)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(request.Line + "\r\n");
        _port.Write(bytes, 0, bytes.Length);
    }

    private void Lose()
    {
        _reader.Reset();
        Enter(IsPluggedIn ? LinkState.Connecting : LinkState.Unplugged);
    }

    private void Enter(LinkState state)
    {
        _state = state;
        var status = new LinkStatus(state, _port.Name, _port.BaudRate);
        if (status != _shownStatus)
        {
            _shownStatus = status;
            _listener.OnStatus(status);
        }
    }

    private void ShowProgress(LinkProgress? progress)
    {
        if (progress != _shownProgress && (progress == null || _clock.NowMs - _progressAtMs >= ProgressPeriodMs))
        {
            (_shownProgress, _progressAtMs) = (progress, _clock.NowMs);
            _listener.OnProgress(progress);
        }
    }
}
