using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Console;

/// <summary>The console's "rm". It is a job only in a folder that has to be surveyed first.</summary>
internal sealed class RemoveJob : Job, IJobReport
{
    private static readonly string NotRemoved = "cannot remove it from %";

    private readonly ImageStore _store;
    private readonly byte[] _name;
    private int _nameLength;

    /// <param name="store">Has the image.</param>
    /// <param name="name">Holds the image's name from <see cref="Run"/> until the reply.</param>
    public RemoveJob(ImageStore store, byte[] name)
        : base("rm")
    {
        _store = store;
        _name = name;
    }

    // A host may send many at once, and expects each to wait for the one before.
    public override bool OwnsHost => true;

    public void Run(int nameLength, ConsoleJobs jobs, Reply reply)
    {
        _nameLength = nameLength;
        if (_store.Prepare())
        {
            Report(reply);
        }
        else if (jobs.HasConsole(reply))
        {
            jobs.Start(this, this);
        }
    }

    public override Progress Advance() => _nameLength == 0 || _store.Prepare() ? Progress.Finished : Progress.Advanced;

    public override void Cancel() => _nameLength = 0;

    public override void Abort()
    {
    }

    public void Report(Reply reply)
    {
        if (_nameLength == 0)
        {
            ConsoleJobs.ReportCancelled(this, reply);
        }
        else if (_store.Remove(_name, _nameLength))
        {
            reply.Text(ImageReply.FileKey, _name, 0, _nameLength);
        }
        else
        {
            ImageReply.RefuseVolume(NotRemoved, _store.Volume, reply);
        }
    }
}
