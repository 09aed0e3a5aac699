using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using ThermalBridge.Vc0706;

namespace ThermalBridge.App.Console;

/// <summary>The console's "snap": it starts a snapshot, words its result, and is the sink of one that goes to the host.</summary>
internal sealed class SnapCommand : IImageSink, IJobReport
{
    private static readonly string NotStored = "cannot write to %; it may be full: see 'files' and 'rm'";

    private readonly SnapshotJob _snapshot;
    private readonly CameraSlot _camera;
    private readonly ConsoleJobs _jobs;
    private readonly ConsoleOutput _output;
    private readonly Refusals _refusals;

    public SnapCommand(SnapshotJob snapshot, CameraSlot camera, ConsoleJobs jobs, ConsoleOutput output, Refusals refusals)
    {
        _snapshot = snapshot;
        _camera = camera;
        _jobs = jobs;
        _output = output;
        _refusals = refusals;
    }

    bool IImageSink.MayOverlapReceive => true;

    public void Start(bool isForHost, Reply reply)
    {
        if ((!isForHost || _jobs.HasConsole(reply)) && _refusals.Check(_snapshot.Start(isForHost ? this : null, _jobs), _camera, reply))
        {
            _jobs.Await(this);
        }
    }

    Status IImageSink.Begin(int lengthBytes)
    {
        ImageReply.Announce(lengthBytes, _output);
        return Status.Ok;
    }

    Status IImageSink.Write(byte[] buffer, int offset, int count)
    {
        _output.WriteDataBlock(buffer, offset, count);
        return Status.Ok;
    }

    void IJobReport.Report(Reply reply)
    {
        ImageStore? store = _snapshot.Store;
        if (_snapshot.Result == Status.Cancelled)
        {
            ConsoleJobs.ReportCancelled(_snapshot, reply);
        }
        else if (_snapshot.Result == Status.Storage)
        {
            reply.Fail(ErrorCode.Storage, NotStored).AddValue(store!.Volume.Name).Resume();
        }
        else if (Failures.Check(_snapshot.Result, _camera.Device!, _snapshot.Name, reply))
        {
            if (_snapshot.IsForStorage)
            {
                reply.Text(ImageReply.FileKey, store!.LastName.Bytes, 0, store.LastName.Length);
            }

            ImageReply.Summarise(_snapshot.LengthBytes, _snapshot.Crc32, reply);
        }
    }
}
