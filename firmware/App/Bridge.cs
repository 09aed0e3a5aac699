using System;

namespace ThermalBridge.App;

/// <summary>The firmware: one thread, one loop.</summary>
public sealed class Bridge : ISampled
{
    private readonly ActionQueue _queue = new();
    private readonly Pins _pins;
    private readonly ActionRunner _actions;
    private readonly AutoSnapshots _autoSnapshots;
    private readonly ConfigCommands _configCommands;
    private readonly HostLine _host;
    private bool _hasStarted;
    private bool _isAdvancingJob;
    private string? _lastFault;

    /// <summary>Builds everything and reads the stored settings. Devices are first touched by the loop.</summary>
    public Bridge(Board board)
    {
        var services = new Services(board);
        var words = new Words();
        var jobBuffer = new byte[YmodemJob.BufferBytes];
        var reader = new ConfigReader(services.Config);
        SettingsFile? file = board.Settings == null ? null : new SettingsFile(board.Settings, services.Config);
        Services = services;
        _pins = new Pins(services, _queue);
        var snapshot = new SnapshotJob(services, board.Images == null ? null : new ImageStore(board.Images), _pins.Feedback);

        // Each adds its commands to the dispatcher.
        _ = new PictureCommands(services);
        _ = new CoreCommands(services);
        _ = new SyncCommand(services);
        _ = new CapsCommand(services);
        _ = new ImageCommands(services, snapshot, jobBuffer);
        _ = new DeviceCommands(services, new PassThrough(services, jobBuffer));
        _ = new SelfTest(services);
        _ = new SessionCommands(services);
        _configCommands = new ConfigCommands(services, reader, file);

        _actions = new ActionRunner(services, _queue, words);
        _autoSnapshots = new AutoSnapshots(services, _queue);
        _host = new HostLine(services, words, snapshot, _queue);
        PowerUp.LoadSettings(services, reader, file, _pins.IsAnyButtonDown, words);
        services.Clock.Background = this;
    }

    internal Services Services { get; }

    /// <summary>Runs for ever. An unexpected exception is reported to the host, and the loop goes on.</summary>
    public void Run()
    {
        while (true)
        {
            Turn();
        }
    }

    void ISampled.Sample()
    {
        _pins.Sample(Services.Clock.NowMs);
        Services.Core.Core?.Sync?.Poll();
        _host.Sample();
    }

    /// <summary>One turn of the loop. It idles if there was nothing to do.</summary>
    internal void Turn()
    {
        bool hasWorked = false;
        try
        {
            hasWorked = Serve();
        }
        catch (Exception exception)
        {
            ReportFault(exception);
        }

        if (!hasWorked)
        {
            Services.Board.Clock.Idle();
        }
    }

    private bool Serve()
    {
        Services services = Services;
        if (!_hasStarted)
        {
            _hasStarted = true;
            _host.Follow();
            PowerUp.SelectDevices(services, _configCommands);
        }

        services.Clock.Sample();
        _host.Refill();
        _isAdvancingJob = true;
        bool hasWorked = services.Jobs.Poll();
        _isAdvancingJob = false;
        Job? job = services.Jobs.Current;
        if (job != null && job.OwnsDevices)
        {
            // Presses that ran minutes later would surprise.
            _queue.Clear();
            return hasWorked;
        }

        // Neither a busy host nor a held button can keep the other waiting.
        hasWorked |= _actions.Poll();
        bool hasServedHost = _host.Poll();
        job = services.Jobs.Current;
        if (job != null && job.OwnsDevices)
        {
            return true;
        }

        _autoSnapshots.Poll();
        if (job == null)
        {
            services.Camera.FinishOrphanedSnapshot();
        }

        bool isIdle = !hasWorked && !hasServedHost && job == null;
        return hasServedHost || services.Core.Poll(isIdle) || services.Camera.Poll(isIdle) || hasWorked;
    }

    [AllocatesOnce]
    private void ReportFault(Exception exception)
    {
        Services services = Services;
        bool isRecent = services.HasRecentFault;
        services.CountFault();
        try
        {
            if (_isAdvancingJob && services.Jobs.Current != null)
            {
                services.Jobs.Abort();
            }
        }
        catch (Exception)
        {
            // The first exception is the one to report.
        }

        try
        {
            _isAdvancingJob = false;
            string text = exception.GetType().Name + ": " + exception.Message;
            if (services.Reply.IsOpen)
            {
                services.Reply.Fail(ErrorCode.Device, "unexpected fault ").AddValue(text);
            }
            else if (!isRecent || text != _lastFault)
            {
                // A port that fails on every turn must not flood the host.
                services.Output.BeginEvent().Add("fault ").AddValue(text);
            }

            _lastFault = text;
            services.Reply.End();
        }
        catch (Exception)
        {
            // The host's port itself has failed, so there is nobody to tell. "status" keeps the count.
        }
    }
}
