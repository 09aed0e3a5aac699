using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Console;

/// <summary>The console's "files". Where each image costs a lookup, 10,000 take minutes, so there it is a job.</summary>
internal sealed class ListJob : Job, IJobReport
{
    // A host that sends lines ahead gets its replies in order, unless the listing is so long that it may want to cancel.
    private const int HostWaitsMs = 10_000;

    // Beside another job it cannot be one, and holds that job up instead.
    private const int MostMsBesideAJob = 3000;

    private static readonly string FreeKey = "free";

    private readonly ImageStore _store;
    private readonly ConsoleOutput _output;
    private readonly IClock _clock;
    private ListingStep _step;
    private int _startMs;
    private int _count;
    private bool _isForConsole;
    private bool _isCancelled;

    public ListJob(ImageStore store, ConsoleOutput output, IClock clock)
        : base("files")
    {
        _store = store;
        _output = output;
        _clock = clock;
    }

    public override bool OwnsHost => _isForConsole && _clock.MsSince(_startMs) < HostWaitsMs;

    private bool IsOver => _isCancelled || _step is ListingStep.Ended or ListingStep.Failed;

    public void Run(ConsoleJobs jobs, Reply reply)
    {
        bool isSlow = _store.Listing.IsSlow;
        if (jobs.Current == this && !jobs.IsFree(reply))
        {
            return;
        }

        _store.Listing.Begin();
        _step = ListingStep.Searching;
        _startMs = _clock.NowMs;
        _count = 0;
        _isCancelled = false;
        _isForConsole = reply.Origin == Origin.Console;
        if (isSlow && jobs.Current == null)
        {
            jobs.Start(this, this);
            return;
        }

        while (!IsOver && (!isSlow || _clock.MsSince(_startMs) < MostMsBesideAJob))
        {
            Advance();
            if (isSlow)
            {
                _clock.Spin();
            }
        }

        if (IsOver || jobs.IsFree(reply))
        {
            Report(reply);
        }
    }

    public override Progress Advance()
    {
        ImageListing listing = _store.Listing;
        _step = _isCancelled ? ListingStep.Searching : listing.Next();
        if (_step == ListingStep.Found)
        {
            _count++;
            Show(listing);
        }

        return IsOver ? Progress.Finished : Progress.Advanced;
    }

    public override void Cancel() => _isCancelled = true;

    public override void Abort()
    {
    }

    public void Report(Reply reply)
    {
        if (_step == ListingStep.Failed)
        {
            ImageReply.RefuseUnreadable(_store.Volume, reply);
            return;
        }

        if (_isCancelled)
        {
            ConsoleJobs.ReportCancelled(this, reply);
            return;
        }

        reply.Number(Name, _count);
        long freeBytes = _store.Volume.FreeBytes;
        if (freeBytes >= 0)
        {
            reply.Field(FreeKey).AddNumber(freeBytes);
        }
    }

    private void Show(ImageListing listing)
    {
        if (_isForConsole)
        {
            _output.BeginDetail().Add(listing.Name.Bytes, 0, listing.Name.Length)
                .Add(' ').Add(ImageReply.BytesKey).Add('=').AddNumber(listing.SizeBytes);
            _output.EndLine();
        }
    }
}
