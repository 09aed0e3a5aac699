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
    // With no request or press, timers and devices are looked at only this often: that look is most of a turn's cost.
    private const int LongestDozeMs = 60;

    // Resting saves power, and makes a request wait for up to 10 ms, so the loop stays awake while a console is in use.
    private const int AwakeMs = 60_000;

    // nanoCLR runs finalizers, such as those of closed files, only during a rest.
    // There is one after each job, and after this many full turns.
    private const int TurnsBetweenRests = 256;

    private readonly IClock _boardClock;
    private readonly IRestingClock? _restingClock;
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
    private int _turns;
    private int _sampledMs;
    private int _fullTurnMs;
    private int _dozeMs;
    private bool _mayRest;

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
        _restingClock = board.Clock as IRestingClock;
        var clock = new LoopClock(board.Clock);
        Faults = new FaultLog(clock);
        Input = new HostInput(board.Host);
        var writer = new HostWriter(board.Host, clock);
        var output = new ConsoleOutput(writer);

        Payload = new PayloadParts(board, clock, new DeviceEvents(output, listener));
        _core = Payload.Core;
        _camera = Payload.Camera;
        _jobs = Payload.Jobs;

        var console = new ConsoleParts(board, Payload, Input, writer, output, Faults, clock, storageAdvice);
        Reply = console.Reply;
        ConsoleJobs = console.Jobs;
        _faultReport = new FaultReport(Reply, output);
        _host = new HostLine(
            board.Host, Input, Payload.Config, console.FrontEnd, console.Jobs, new MavlinkParts(board, Input, Payload));

        var health = new Health(_core, _camera, Payload.Settings, Faults);
        StatusLed? led = board.StatusLed == null ? null : new StatusLed(board.StatusLed, health, _jobs, console.Dispatcher);
        _pins = new Pins(board, Payload.Config, _queue, led, Payload.Feedback);
        _actions = new ActionRunner(_queue, Payload.Config, console.Dispatcher, output, console.Words);
        _autoSnapshots = new AutoSnapshots(Payload.Config, _camera, _queue, clock);
        _alarm = new TemperatureAlarm(Payload.Config, _core, Payload.Picture, _queue, output);

        _powerUp = console.PowerUp;
        _powerUp.LoadSettings(board, overrides, _pins.IsAnyButtonDown);
        clock.Background = this;
    }

    /// <summary>Goes up many times a second while the loop turns, for a watchdog on another thread. It wraps.</summary>
    public int Turns => _turns;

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

    void ISampled.Sample() => Sample();

    /// <summary>One turn of the loop. It idles if there was nothing to do.</summary>
    /// <param name="takesRequests">False leaves the host's next request waiting.</param>
    internal void Turn(bool takesRequests = true)
    {
        try
        {
            if (Serve(takesRequests))
            {
                return;
            }
        }
        catch (Exception exception)
        {
            Recover(exception);
        }

        if (_mayRest)
        {
            _restingClock!.Rest();
        }
        else
        {
            _boardClock.Idle();
        }
    }

    private void Sample()
    {
        _sampledMs = _boardClock.NowMs;
        _pins.Sample(_sampledMs);
        _core.Core?.Sync?.Poll();
        _host.Sample();
    }

    /// <summary>Samples, fetches input and advances the job; only then, if there is cause, the full turn.</summary>
    private bool Serve(bool takesRequests)
    {
        if (_powerUp != null)
        {
            Start(_powerUp);
        }

        Sample();
        bool mayHaveRequest = _host.Refill();
        bool hasAdvanced = false;
        if (_jobs.Current is Job job)
        {
            // The whole turn waits for a press that is being debounced, since a job must see input before the console does.
            if (_pins.IsActionNear && !job.OwnsDevices)
            {
                return false;
            }

            hasAdvanced = AdvanceJob();
        }

        // Unsigned in place of MsSince, which would be a twentieth of an idle turn.
        if (!mayHaveRequest && _queue.Count == 0 && (uint)(_sampledMs - _fullTurnMs) < (uint)_dozeMs)
        {
            return hasAdvanced;
        }

        _turns++;
        _fullTurnMs = _sampledMs;
        bool hasServed = ServeInFull(takesRequests);
        _dozeMs = hasServed ? 0 : LongestDozeMs;
        _mayRest = !hasServed && _restingClock != null && _jobs.Current == null
            && (_turns % TurnsBetweenRests == 0 || _host.ConsoleSilenceMs(_sampledMs) > AwakeMs);
        return hasServed || hasAdvanced;
    }

    private bool AdvanceJob()
    {
        // A step can take a tenth of a second, so a press that is waiting goes first.
        if (_queue.Count > 0 && !_jobs.Current!.OwnsDevices)
        {
            _actions.Poll(hasJob: true);
        }

        bool hasAdvanced = _jobs.Poll();
        if (_jobs.Current == null)
        {
            _dozeMs = 0;
            _restingClock?.Rest();
        }

        return hasAdvanced;
    }

    private bool ServeInFull(bool takesRequests)
    {
        Job? job = _jobs.Current;
        if (job is { OwnsDevices: true })
        {
            // Presses that ran minutes later would surprise.
            _queue.Clear();
            return false;
        }

        // Neither a busy host nor a held button can keep the other waiting.
        bool hasWorked = _actions.Poll(job != null);
        bool hasServedHost = takesRequests && _jobs.Current is not { OwnsHost: true } && _host.Poll(_sampledMs);
        job = _jobs.Current;
        if (job is { OwnsDevices: true })
        {
            return true;
        }

        _autoSnapshots.Poll();
        _alarm.Poll(_sampledMs);
        Payload.Geotagger.Poll(_sampledMs);
        if (job == null)
        {
            _camera.FinishOrphanedSnapshot();
        }

        hasWorked |= hasServedHost;
        bool isIdle = !hasWorked && job == null;
        bool expectsRequest = hasServedHost || job != null || _pins.IsAnyButtonSettling;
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
        _turns++;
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
