using System;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Storage;

/// <summary>
/// The numbers of a folder that cannot be listed, kept in two small files. They are written in turn, so that a power cut
/// leaves one of them whole. docs/snapshots.md has their format.
/// </summary>
internal sealed class ImageIndex : ImageNumbers
{
    private const int SequenceOffset = 0;
    private const int HighestOffset = 4;
    private const int MarkerOffset = 8;
    private const int EdgesOffset = 12;
    private const int CrcBytes = 4;
    private const int RunBytes = 8;

    private static readonly string FileStem = "INDEX.";

    private readonly IFragileListingVolume _volume;
    private readonly FolderSurvey _survey;
    private readonly byte[] _record = new byte[EdgesOffset + (NumberRuns.MostEdges * 4) + CrcBytes];
    private int _sequence;

    // False while the numbers are only in memory, because the volume was full or out of order.
    private bool _isStored;

    public ImageIndex(ImageFolder folder, IFragileListingVolume volume)
        : base(folder)
    {
        _volume = volume;
        _survey = new FolderSurvey(folder, this);
    }

    /// <summary>The numbers that may have an image.</summary>
    public NumberRuns Runs { get; } = new();

    public bool FolderExists => _volume.FolderExists;

    public override void Refresh()
    {
        if (_isStored || _survey.IsRunning)
        {
            return;
        }

        if (Load())
        {
            AreKnown = _isStored = true;
        }
        else if (!FolderExists)
        {
            AreKnown = true;
            _isStored = Write();
        }
        else
        {
            LookAgain();
        }
    }

    public override bool Prepare()
    {
        if (!AreKnown)
        {
            Refresh();
        }

        if (_survey.IsRunning)
        {
            _survey.Step();
            AreKnown = !_survey.IsRunning;
            _isStored = AreKnown && _survey.HasStoredNames && Write();
        }

        return AreKnown;
    }

    public override void LookAgain()
    {
        AreKnown = _isStored = false;
        _survey.Begin();
    }

    public override void Take(int number)
    {
        Runs.Add(number, number);
        RaiseHighest(number);
    }

    public override bool Reserve(int number) => _isStored && base.Reserve(number) && Write();

    public override bool Remove(byte[] name, int length)
    {
        if (!base.Remove(name, length))
        {
            return false;
        }

        int number = ImageName.NumberOf(name, length);
        if (number != ImageName.NoNumber && !Folder.HasImage(number))
        {
            Runs.Remove(number, number);
            Save();
        }

        return true;
    }

    /// <summary>Stores a change that only saves time, so that a failure does not matter.</summary>
    public void Save()
    {
        if (_isStored)
        {
            Write();
        }
    }

    private TextBuffer FileName(int sequence) => Folder.Named(FileStem).Add(sequence % 2 == 0 ? 'A' : 'B');

    private bool Write()
    {
        int sequence = _sequence + 1;
        LittleEndian.Write32(_record, SequenceOffset, sequence);
        LittleEndian.Write32(_record, HighestOffset, Highest);
        LittleEndian.Write32(_record, MarkerOffset, Marker);
        int length = EdgesOffset;
        for (int edge = 0; edge < Runs.EdgeCount; edge++, length += 4)
        {
            LittleEndian.Write32(_record, length, Runs.Edge(edge));
        }

        LittleEndian.Write32(_record, length, (int)Crc32.Append(0, _record, 0, length));
        bool isWritten = Folder.Put(FileName(sequence), _record, length + CrcBytes);
        _sequence = isWritten ? sequence : _sequence;
        return isWritten;
    }

    private bool Load()
    {
        int evenSequence = Read(0) > 0 ? BitConverter.ToInt32(_record, SequenceOffset) : 0;
        int length = Read(1);
        if (evenSequence > 0 && (length == 0 || BitConverter.ToInt32(_record, SequenceOffset) < evenSequence))
        {
            length = Read(0);
        }

        if (length == 0)
        {
            return false;
        }

        _sequence = BitConverter.ToInt32(_record, SequenceOffset);
        RaiseHighest(BitConverter.ToInt32(_record, HighestOffset));
        TakeMarker(BitConverter.ToInt32(_record, MarkerOffset));
        for (int offset = EdgesOffset; offset + RunBytes <= length; offset += RunBytes)
        {
            Runs.Add(BitConverter.ToInt32(_record, offset), BitConverter.ToInt32(_record, offset + 4) - 1);
        }

        return true;
    }

    /// <summary>Reads one of the files, and gives its length without the CRC; 0 if it is missing or damaged.</summary>
    private int Read(int sequence)
    {
        TextBuffer name = FileName(sequence);
        int length = _volume.ReadAt(name.Bytes, name.Length, 0, _record, 0, _record.Length) - CrcBytes;
        bool isSound = length >= EdgesOffset && BitConverter.ToUInt32(_record, length) == Crc32.Append(0, _record, 0, length);
        return isSound ? length : 0;
    }
}
