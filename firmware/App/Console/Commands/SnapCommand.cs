using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;
using ThermalBridge.Vc0706;

namespace ThermalBridge.App.Console;

/// <summary>The console's "snap": it starts a snapshot, words its result, and is the sink of one that goes to the host.</summary>
internal sealed class SnapCommand : IImageSink, IJobReport
{
    private static readonly string Send = "send";
    private static readonly string Thermal = "thermal";
    private static readonly string NotStored = "cannot write to %; it may be full: see 'files' and 'rm'";
    private static readonly string NotWritten = "cannot write to %";
    private static readonly string HalfTaken = "only % was stored; 'snap %' says why the other failed";
    private static readonly string RepeatedField = " repeated=yes";
    private static readonly string RangeFields = " min=% max=%";

    private readonly SnapshotJob _snapshot;
    private readonly CameraSlot _camera;
    private readonly CoreSlot _core;
    private readonly ConsoleJobs _jobs;
    private readonly ConsoleOutput _output;
    private readonly CommandList _commands;
    private readonly Refusals _refusals;

    public SnapCommand(
        SnapshotJob snapshot,
        CameraSlot camera,
        CoreSlot core,
        ConsoleJobs jobs,
        ConsoleOutput output,
        CommandList commands,
        Refusals refusals)
    {
        _snapshot = snapshot;
        _camera = camera;
        _core = core;
        _jobs = jobs;
        _output = output;
        _commands = commands;
        _refusals = refusals;
    }

    bool IImageSink.MayOverlapReceive => true;

    private DeviceSlot FailedSlot => _snapshot.Failed == SnapSource.Thermal ? _core : _camera;

    public void Run(Words words, Reply reply)
    {
        bool isForHost = words.Count > 1 && words.TakeLast(Send);
        SnapSource source = SnapSource.Auto;
        if (words.Count == 2)
        {
            source = words.Is(1, Thermal) ? SnapSource.Thermal : source;
            source = words.Is(1, _camera.Name) ? SnapSource.Camera : source;
        }

        if (words.Count > 1 && source == SnapSource.Auto)
        {
            _commands.RefuseUsage(Verb.Snap, reply);
        }
        else if (!isForHost || _jobs.HasConsole(reply))
        {
            Refusal refusal = _snapshot.Start(isForHost ? this : null, _jobs, source);
            if (_refusals.Check(refusal, FailedSlot, reply))
            {
                _jobs.Await(this);
            }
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
        Status result = _snapshot.Result;
        if (_snapshot.Taken == _snapshot.Asked)
        {
            ReportTaken(reply);
        }
        else if (result == Status.Cancelled)
        {
            ConsoleJobs.ReportCancelled(_snapshot, reply);
        }
        else if (result == Status.Storage)
        {
            ImageStore store = _snapshot.Store!;
            ImageReply.RefuseVolume(store.LastFault == null ? NotStored : NotWritten, store.Volume, reply);
        }
        else if (_snapshot.Taken != SnapSource.None)
        {
            TextBuffer name = _snapshot.Store!.LastName;
            reply.Fail(ErrorCode.Device, HalfTaken).Add(name.Bytes, 0, name.Length).Resume()
                .With(_snapshot.Taken == SnapSource.Camera ? Thermal : _camera.Name);
        }
        else
        {
            Failures.Check(result, FailedSlot.Device!, _snapshot.Name, reply);
        }
    }

    private void ReportTaken(Reply reply)
    {
        SnapSource taken = _snapshot.Taken;
        Shot first = taken == SnapSource.Thermal ? _snapshot.Still! : _snapshot.Picture;
        if (_snapshot.IsForStorage)
        {
            ImageName.Add(reply.Field(ImageReply.FileKey), first.Number, first.Extension);
        }

        ImageReply.Summarise(first.LengthBytes, first.Crc32, reply);
        if (taken != SnapSource.Thermal && _snapshot.Picture.IsRepeated)
        {
            reply.Fields.Add(RepeatedField);
        }

        if (taken == SnapSource.Camera)
        {
            return;
        }

        ThermalShot still = _snapshot.Still!;
        if (taken == SnapSource.Both)
        {
            ImageName.Add(reply.Field(Thermal), still.Number, still.Extension);
        }

        reply.Fields.Format(RangeFields).AddNumber(still.MinCentiCelsius, 2).Resume().AddNumber(still.MaxCentiCelsius, 2);
    }
}
