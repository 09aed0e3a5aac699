using System;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;
using static ThermalBridge.App.Mavlink.Layout;

namespace ThermalBridge.App.Mavlink;

/// <summary>
/// CAMERA_IMAGE_CAPTURED, for new pictures and again on request. A picture's index is its file's number less one, so it
/// goes on after a restart. The last few keep their geotags here; older ones are told of by name.
/// </summary>
internal sealed class PictureLog
{
    public const int NoIndex = -1;

    private const int LongestRange = 100;
    private const int UsPerMs = 1000;

    // An entry is the start of the message, up to and with the index.
    private const int EntryBytes = ImageCapturedIndex + sizeof(int);
    private const int Remembered = (SharedBuffer.Bytes - SharedBuffer.PicturesAt) / EntryBytes;

    private readonly byte[] _entries;
    private readonly bool[] _areThermal = new bool[Remembered];
    private readonly ServedFiles _files;
    private readonly MavlinkWriter _writer;
    private int _recorded;
    private int _announced;

    // The indexes that are still to be told again, and under which system id.
    private int _nextAgain;
    private int _endAgain;
    private int _againAs;

    public PictureLog(ServedFiles files, MavlinkWriter writer, byte[] sharedBuffer)
    {
        _entries = sharedBuffer;
        _files = files;
        _writer = writer;
    }

    /// <summary>One more than the highest index.</summary>
    public int Count { get; private set; }

    /// <summary>Takes the highest number that the store has ever given.</summary>
    public void CountUpTo(int number) => Count = Numbers.Max(Count, number);

    /// <summary>Keeps a stored picture, for <see cref="Poll"/> to announce.</summary>
    public void Record(int number, FileKind kind, Geotag tag, int takenMs)
    {
        int slot = _recorded++ % Remembered;
        MavlinkWriter writer = Begin(tag, takenMs).Put(ImageCapturedIndex, number - 1);
        Array.Copy(writer.Bytes, writer.Reserve(0, EntryBytes), _entries, PlaceOf(slot), EntryBytes);
        _areThermal[slot] = kind == FileKind.Tiff;
        CountUpTo(number);
    }

    /// <summary>Tells where and when a picture was not taken.</summary>
    public void TellFailure(Geotag tag, int nowMs) => Begin(tag, nowMs).Put(ImageCapturedIndex, NoIndex).Send();

    public bool Remembers(int index) => SlotOf(index) != NoIndex;

    /// <summary>Whether a picture's file is there. This asks the storage.</summary>
    public bool IsStored(int index) => StoredKind(index) != FileKind.None;

    /// <summary>Has a range of pictures told again, or its end if it is very long. Those that are gone are left out.</summary>
    public void TellAgain(int first, int last, int asSystem)
    {
        _endAgain = Numbers.Min(last, Count - 1) + 1;
        _nextAgain = Numbers.Max(first, _endAgain - LongestRange);
        _againAs = asSystem;
    }

    /// <summary>Tells of one picture now. Unless it is remembered, this asks the storage.</summary>
    public void TellAgain(int index, int asSystem)
    {
        if (Remembers(index))
        {
            Tell(SlotOf(index), asSystem);
        }
        else
        {
            TellByName(index, asSystem);
        }
    }

    /// <summary>Sends one announcement. Returns false if none is due.</summary>
    /// <param name="maySpeakUnasked">Whether new pictures may be announced yet.</param>
    public bool Poll(bool maySpeakUnasked)
    {
        if (_announced != _recorded && maySpeakUnasked)
        {
            _announced = Numbers.Max(_announced, _recorded - Remembered);
            Tell(_announced++ % Remembered, _writer.System);
            return true;
        }

        if (_nextAgain >= _endAgain)
        {
            return false;
        }

        TellAgain(_nextAgain++, _againAs);
        return true;
    }

    private static int PlaceOf(int slot) => SharedBuffer.PicturesAt + (slot * EntryBytes);

    private MavlinkWriter Begin(Geotag tag, int bootMs)
    {
        MavlinkWriter writer = _writer.Begin(MessageId.ImageCaptured)
            .PutLong(ImageCapturedUnixUs, tag.UnixMs * UsPerMs)
            .Put(ImageCapturedBootMs, bootMs)
            .Put(ImageCapturedLatitude, tag.LatitudeE7)
            .Put(ImageCapturedLongitude, tag.LongitudeE7)
            .Put(ImageCapturedAltitude, tag.AltitudeMm)
            .Put(ImageCapturedRelativeAltitude, tag.RelativeAltitudeMm);
        tag.CopyAttitude(writer.Bytes, writer.Reserve(ImageCapturedQuaternion, Geotag.QuaternionBytes));
        return writer;
    }

    private int IndexIn(int slot) => BitConverter.ToInt32(_entries, PlaceOf(slot) + ImageCapturedIndex);

    private int SlotOf(int index)
    {
        int slot = Numbers.Min(_recorded, Remembered) - 1;
        while (slot != NoIndex && IndexIn(slot) != index)
        {
            slot--;
        }

        return slot;
    }

    private FileKind StoredKind(int index)
    {
        if (_files.SizeOf(FileKind.Jpeg, index + 1) >= 0)
        {
            return FileKind.Jpeg;
        }

        return _files.SizeOf(FileKind.Tiff, index + 1) >= 0 ? FileKind.Tiff : FileKind.None;
    }

    private void Tell(int slot, int asSystem)
    {
        _writer.Begin(MessageId.ImageCaptured, asSystem).Put(0, _entries, PlaceOf(slot), EntryBytes);
        SendWithName(_areThermal[slot] ? FileKind.Tiff : FileKind.Jpeg, IndexIn(slot));
    }

    private void TellByName(int index, int asSystem)
    {
        FileKind kind = StoredKind(index);
        if (kind == FileKind.None)
        {
            return;
        }

        _writer.Begin(MessageId.ImageCaptured, asSystem).Put(ImageCapturedIndex, index);
        for (int offset = 0; offset < Geotag.QuaternionBytes; offset += sizeof(float))
        {
            _writer.PutUnknown(ImageCapturedQuaternion + offset);
        }

        SendWithName(kind, index);
    }

    private void SendWithName(FileKind kind, int index)
    {
        TextBuffer name = _files.NameOf(kind, index + 1);
        _writer.Put(ImageCapturedResult, 1).Put(ImageCapturedName, name.Bytes, 0, name.Length).Send();
    }
}
