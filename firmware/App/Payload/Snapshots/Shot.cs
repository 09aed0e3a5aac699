using ThermalBridge.App.Storage;
using ThermalBridge.Vc0706;

namespace ThermalBridge.App.Payload;

/// <summary>One image on its way from a device to storage, or to a sink of the caller's.</summary>
internal abstract class Shot
{
    private readonly ImageStore? _store;
    private IImageSink? _target;
    private bool _isWhole;

    protected Shot(ImageStore? store) => _store = store;

    /// <summary>How it ended. The figures below count only if that was well.</summary>
    public Status Result { get; private set; }

    public int TakenAtMs { get; protected set; }

    /// <summary>The number that it is stored under.</summary>
    public int Number { get; private set; }

    public int LengthBytes { get; private set; }

    public uint Crc32 { get; protected set; }

    public abstract string Extension { get; }

    /// <summary>Takes a step. After the last, a stored image has its name, and a failed one has left nothing.</summary>
    public Progress Advance()
    {
        if (!_isWhole)
        {
            Progress progress = Transfer(out Status status);
            if (progress != Progress.Finished)
            {
                return progress;
            }

            if (status != Status.Ok || _target != null)
            {
                return End(status);
            }

            _isWhole = true;
            Result = _store!.Close() ? Status.Ok : Status.Storage;

            // A press need not wait for the rename too.
            return Progress.Advanced;
        }

        if (Result != Status.Ok)
        {
            return End(Result);
        }

        return _store!.Prepare() ? Name(_store) : Progress.Advanced;
    }

    /// <summary>Makes it end soon.</summary>
    public virtual void Cancel() => Result = Status.Cancelled;

    /// <summary>Ends it at once.</summary>
    public Progress End(Status result)
    {
        Result = result;
        if (result != Status.Ok && _target == null)
        {
            _store!.Discard();
        }

        return Progress.Finished;
    }

    /// <summary>Moves some of the image by <see cref="Open"/> and <see cref="Put"/>. The status counts at the end.</summary>
    protected abstract Progress Transfer(out Status status);

    /// <param name="target">Takes the image. Null stores it.</param>
    protected void Reset(IImageSink? target)
    {
        _target = target;
        _isWhole = false;
        Result = Status.Ok;
        Crc32 = 0;
    }

    protected Status Open(int lengthBytes)
    {
        LengthBytes = lengthBytes;
        return _target != null ? _target.Begin(lengthBytes) : StatusOf(_store!.Begin());
    }

    protected Status Put(byte[] buffer, int offset, int count) =>
        _target != null ? _target.Write(buffer, offset, count) : StatusOf(_store!.Volume.Write(buffer, offset, count));

    protected Status SumAndPut(byte[] buffer, int offset, int count)
    {
        Crc32 = ThermalBridge.Crc32.Append(Crc32, buffer, offset, count);
        return Put(buffer, offset, count);
    }

    private static Status StatusOf(bool isStored) => isStored ? Status.Ok : Status.Storage;

    private Progress Name(ImageStore store)
    {
        Status status = StatusOf(store.Commit(Extension));
        Number = store.LastNumber;
        return End(status);
    }
}
