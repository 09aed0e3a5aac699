using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Console;

/// <summary>The jobs that console lines start: it owes each its final line, and lends it the host's line.</summary>
internal sealed class ConsoleJobs : IJobOwner
{
    private static readonly string Cancelled = "% was cancelled";
    private static readonly string ConsoleOnly = "this needs the console";
    private static readonly string NoJob = "none";

    private readonly JobRunner _runner;
    private readonly Reply _reply;
    private readonly ConsoleOutput _output;
    private IJobReport? _report;
    private Origin _origin;
    private ConfigKey _control;
    private bool _hasLentHost;

    public ConsoleJobs(JobRunner runner, Reply reply, ConsoleOutput output)
    {
        _runner = runner;
        _reply = reply;
        _output = output;
    }

    public Job? Current => _runner.Current;

    public string CurrentName => _runner.Current == null ? NoJob : _runner.Current.Name;

    /// <summary>Whether the host is waiting for the final line of a job.</summary>
    public bool OwesReply => _runner.Owner == this && _origin == Origin.Console;

    public bool IsAdvancingForConsole => _runner.IsAdvancing && OwesReply;

    public static void ReportCancelled(Job job, Reply reply) => reply.Fail(ErrorCode.Cancelled, Cancelled).With(job.Name);

    public static void RefuseWithoutConsole(Reply reply) => reply.Fail(ErrorCode.Unsupported, ConsoleOnly);

    /// <summary>Whether a job can start. If not, the reply says why.</summary>
    public bool IsFree(Reply reply)
    {
        if (_runner.Current != null)
        {
            Refusals.RefuseBusy(reply);
        }

        return _runner.Current == null;
    }

    /// <summary>Whether the host's line is free for a job's bytes. If not, the reply says why.</summary>
    public bool HasConsole(Reply reply)
    {
        if (_output.IsMuted)
        {
            RefuseWithoutConsole(reply);
        }

        return !_output.IsMuted;
    }

    /// <summary>Starts a job that gives the open command its final line.</summary>
    public void Start(Job job, IJobReport report)
    {
        _runner.Start(job, this);
        Await(report);
    }

    /// <summary>Leaves the open command's final line to a job that has just been started for this owner.</summary>
    public void Await(IJobReport report)
    {
        _report = report;
        _origin = _reply.Origin;
        _control = _reply.Control;
        _reply.Defer();
    }

    /// <summary>Starts a job whose command is answered at once, and whose end is an event.</summary>
    public void StartDetached(Job job, IJobReport report)
    {
        _runner.Start(job, this);
        _report = report;
        _origin = Origin.Startup;
    }

    /// <summary>From now until the job ends, the host's line carries the job's own protocol and no text.</summary>
    public void LendHost()
    {
        _output.EndLine();
        _hasLentHost |= !_output.IsMuted;
        _output.Mute();
    }

    /// <summary>
    /// The console's "cancel". The job's own final line comes first, in the order in which the two were asked for.
    /// </summary>
    public void Cancel(Reply reply)
    {
        string name = CurrentName;
        Origin origin = reply.Origin;
        ConfigKey control = reply.Control;
        _runner.Cancel();
        reply.Begin(origin, control);
        if (IsFree(reply))
        {
            reply.Word(ErrorCode.Cancelled, name);
        }
    }

    void IJobOwner.JobFinished()
    {
        BeginReply();
        _report!.Report(_reply);
        _report = null;
        _reply.End();
    }

    // The reply stays open for the exception's words.
    void IJobOwner.JobAborted() => BeginReply();

    private void BeginReply()
    {
        if (_hasLentHost)
        {
            _hasLentHost = false;
            _output.Unmute();
        }

        _reply.Begin(_origin, _control);
    }
}
