using System;
using ThermalBridge.App.Console;
using ThermalBridge.App.Controls;
using ThermalBridge.App.Mavlink;
using ThermalBridge.App.Payload;
using ThermalBridge.App.Platform;

namespace ThermalBridge.App;

/// <summary>The firmware: it builds the parts, and turns the one loop of its one thread.</summary>
public sealed class Bridge : ISampled
{
    private readonly IClock _boardClock;
    private readonly LoopClock _clock;
    private readonly CoreSlot _core;
    private readonly CameraSlot _camera;
    private readonly JobRunner _jobs;
    private readonly ActionQueue _queue = new();
    private readonly Pins _pins;
    private readonly ActionRunner _actions;
    private readonly AutoSnapshots _autoSnapshots;
    private readonly TemperatureAlarm _alarm;
    private readonly HostLine _host;
    private readonly FaultReport _faultReport;
    private PowerUp? _powerUp;

    /// <summary>Builds everything and reads the stored settings. Devices are first touched by the loop.</summary>
    public Bridge(Board board)
        : this(board, "", "its settings are the defaults in its folder", null)
    {
    }

    /// <param name="board">What it runs on.</param>
    /// <param name="overrides">Settings that outrank the stored ones, in the form of <see cref="Board.Defaults"/>.</param>
    /// <param name="storageAdvice">What to do about missing storage, for messages.</param>
    /// <param name="listener">Hears what happens to the devices.</param>
    internal Bridge(Board board, string overrides, string storageAdvice, IDeviceListener? listener)
    {
        _boardClock = board.Clock;
        _clock = new LoopClock(board.Clock);
        Faults = new FaultLog(_clock);
        Input = new HostInput(board.Host);
        var writer = new HostWriter(board.Host, _clock);
        var output = new ConsoleOutput(writer);

        Payload = new PayloadParts(board, _clock, new DeviceEvents(output, listener));
        _core = Payload.Core;
        _camera = Payload.Camera;
        _jobs = Payload.Jobs;

        var console = new ConsoleParts(board, Payload, Input, writer, output, Faults, _clock, storageAdvice);
        Reply = console.Reply;
        ConsoleJobs = console.Jobs;
        _faultReport = new FaultReport(Reply, output);
        _host = new HostLine(
            board.Host, Input, Payload.Config, console.FrontEnd, console.Jobs, new MavlinkParts(board, Input, _clock, Payload));

        var health = new Health(_core, _camera, Payload.Settings, Faults);
        StatusLed? led = board.StatusLed == null ? null : new StatusLed(board.StatusLed, health, _jobs, console.Dispatcher);
        _pins = new Pins(board, Payload.Config, _queue, led, Payload.Feedback);
        _actions = new ActionRunner(_queue, Payload.Config, console.Dispatcher, output, console.Words);
        _autoSnapshots = new AutoSnapshots(Payload.Config, _camera, _queue, _clock);
        _alarm = new TemperatureAlarm(Payload.Config, _core, Payload.Picture, _queue, output);

        _powerUp = console.PowerUp;
        _powerUp.LoadSettings(board, overrides, _pins.IsAnyButtonDown);
        _clock.Background = this;
    }

    internal PayloadParts Payload { get; }

    internal FaultLog Faults { get; }

    internal HostInput Input { get; }

    internal Reply Reply { get; }

    internal ConsoleJobs ConsoleJobs { get; }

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
        _pins.Sample(_boardClock.NowMs);
        _core.Core?.Sync?.Poll();
        _host.Sample();
    }

    /// <summary>One turn of the loop. It idles if there was nothing to do.</summary>
    /// <param name="takesRequests">False leaves the host's next request waiting.</param>
    internal void Turn(bool takesRequests = true)
    {
        bool hasWorked = false;
        try
        {
            hasWorked = Serve(takesRequests);
        }
        catch (Exception exception)
        {
            Recover(exception);
        }

        if (!hasWorked)
        {
            _boardClock.Idle();
        }
    }

    private bool Serve(bool takesRequests)
    {
        if (_powerUp != null)
        {
            Start(_powerUp);
        }

        _clock.Sample();
        _host.Refill();
        bool hasWorked = _jobs.Poll();
        Job? job = _jobs.Current;
        if (job is { OwnsDevices: true })
        {
            // Presses that ran minutes later would surprise.
            _queue.Clear();
            return hasWorked;
        }

        // Neither a busy host nor a held button can keep the other waiting.
        hasWorked |= _actions.Poll(job != null);
        bool hasServedHost = takesRequests && _jobs.Current is not { OwnsHost: true } && _host.Poll();
        job = _jobs.Current;
        if (job is { OwnsDevices: true })
        {
            return true;
        }

        int nowMs = _boardClock.NowMs;
        _autoSnapshots.Poll();
        _alarm.Poll(nowMs);
        Payload.Geotagger.Poll(nowMs);
        if (job == null)
        {
            _camera.FinishOrphanedSnapshot();
        }

        hasWorked |= hasServedHost;
        bool isIdle = !hasWorked && job == null;
        bool expectsRequest = hasServedHost || _pins.IsAnyButtonSettling;
        return _core.Poll(isIdle, expectsRequest) || _camera.Poll(isIdle, expectsRequest) || hasWorked;
    }

    private void Start(PowerUp powerUp)
    {
        _powerUp = null;
        _host.Follow();
        _core.Reset();
        powerUp.SelectDevices();
    }

    private void Recover(Exception exception)
    {
        bool followsAnother = Faults.HasRecentFault;
        Faults.Add();
        try
        {
            _jobs.AbortIfAdvancing();
        }
        catch (Exception)
        {
            // The first exception is the one to report.
        }

        try
        {
            _faultReport.Tell(exception, followsAnother);
        }
        catch (Exception)
        {
            // The host's port itself has failed, so there is nobody to tell. "status" keeps the count.
        }
    }
}
