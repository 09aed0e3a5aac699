using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Console;

/// <summary>A job that reads one stored image from start to end.</summary>
internal abstract class FileJob : Job, IJobReport
{
    private byte[]? _name;
    private ImageStore? _store;
    private uint _crc32;

    protected readonly byte[] Buffer;

    protected readonly IClock Clock;

    protected FileJob(string name, IClock clock, byte[] buffer)
        : base(name)
    {
        Clock = clock;
        Buffer = buffer;
    }

    protected Status Result { get; set; }

    protected byte[] FileName => _name!;

    protected int FileNameLength { get; private set; }

    protected int LengthBytes { get; private set; }

    protected int RestBytes { get; private set; }

    /// <summary>Opens the file. The name's buffer must stay as it is until the job ends.</summary>
    public virtual bool Open(ImageStore store, byte[] name, int nameLength)
    {
        _store = store;
        _name = name;
        _crc32 = 0;
        FileNameLength = nameLength;
        Result = Status.Ok;

        // Each call with a name takes a board some 20 ms, so sync pulses and buttons get their turn in between.
        Clock.Idle();
        LengthBytes = RestBytes = store.Volume.SizeOf(name, nameLength);
        Clock.Idle();
        return LengthBytes >= 0 && store.Open(name, nameLength);
    }

    public override void Cancel() => Result = Status.Cancelled;

    public virtual void Report(Reply reply)
    {
        _store!.Close();
        if (Result == Status.Ok)
        {
            reply.Text(ImageReply.FileKey, FileName, 0, FileNameLength);
            ImageReply.Summarise(LengthBytes, _crc32, reply);
        }
        else if (Result == Status.Cancelled)
        {
            ConsoleJobs.ReportCancelled(this, reply);
        }
        else if (Result == Status.Storage)
        {
            ImageReply.RefuseUnreadable(_store.Volume, reply);
        }
    }

    public override void Abort() => _store!.Close();

    /// <summary>Reads the next part into the buffer and returns its length. A fault sets <see cref="Result"/>.</summary>
    protected int ReadPart(int offset, int mostBytes)
    {
        int count = RestBytes < mostBytes ? RestBytes : mostBytes;
        if (_store!.Volume.Read(Buffer, offset, count) != count)
        {
            Result = Status.Storage;
            return 0;
        }

        _crc32 = Crc32.Append(_crc32, Buffer, offset, count);
        RestBytes -= count;
        return count;
    }
}
