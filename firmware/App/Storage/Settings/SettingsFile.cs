using ThermalBridge.App.Text;

namespace ThermalBridge.App.Storage;

/// <summary>
/// Lines of settings on a volume. No volume here can replace a file in one step, so a save writes and checks a new file,
/// then deletes the old one and renames the new. A sound new file outranks the old, so every moment has one or the other.
/// </summary>
internal sealed class SettingsFile
{
    private const int FormatVersion = 1;

    // "crc32 XXXXXXXX" and its line feed.
    private const int TrailerBytes = 15;

    private static readonly string Header = "thermalbridge-settings";
    private static readonly string Trailer = "crc32 ";

    private readonly IVolume _volume;
    private readonly byte[] _name = new TextBuffer(12).Add("SETTINGS.CFG").Bytes;
    private readonly byte[] _newName = new TextBuffer(12).Add("SETTINGS.NEW").Bytes;
    private readonly TextBuffer _line = new(Words.MaxLineBytes);
    private readonly byte[] _chunk = new byte[64];
    private uint _crc;
    private bool _hasFailed;
    private int _chunkPosition;
    private int _chunkEnd;
    private int _restBytes;

    public SettingsFile(IVolume volume) => _volume = volume;

    /// <summary>Starts a save. Unless it returns false, write the lines and call <see cref="Commit"/>.</summary>
    public bool BeginSave()
    {
        // After an earlier cut the new file may be the only copy, and must not be overwritten.
        LoadResult leftOver = Check(_newName);
        if (leftOver == LoadResult.Unreadable || (leftOver == LoadResult.Sound && !Promote()))
        {
            return false;
        }

        _crc = 0;
        _hasFailed = !_volume.Create(_newName, _newName.Length);
        BeginLine().Add(Header).Add(' ').AddNumber(FormatVersion);
        EndLine();
        return true;
    }

    public TextBuffer BeginLine() => _line.Clear();

    public void EndLine()
    {
        _line.Add('\n');
        _crc = Crc32.Append(_crc, _line.Bytes, 0, _line.Length);
        _hasFailed = _hasFailed || !_volume.Write(_line.Bytes, 0, _line.Length);
    }

    public bool Commit()
    {
        BeginLine().Add(Trailer).AddHex(_crc, 8);
        EndLine();
        if (_volume.Close() && !_hasFailed && Check(_newName) == LoadResult.Sound)
        {
            return Promote();
        }

        _volume.Delete(_newName, _newName.Length);
        return false;
    }

    /// <summary>Checks the whole file. Only if it is sound, read its lines and call <see cref="EndLoad"/>.</summary>
    public LoadResult BeginLoad(Words words)
    {
        byte[] name = Check(_newName) == LoadResult.Sound ? _newName : _name;
        LoadResult result = Check(name);
        if (result != LoadResult.Sound)
        {
            return result;
        }

        _restBytes = _volume.SizeOf(name, name.Length) - TrailerBytes;
        _chunkPosition = _chunkEnd = 0;
        _hasFailed = !_volume.Open(name, name.Length);
        result = ReadLine(words) ? ReadHeader(words) : LoadResult.Damaged;
        if (result != LoadResult.Sound)
        {
            _volume.Close();
        }

        return result;
    }

    /// <summary>Returns false after the last line.</summary>
    public bool ReadLine(Words words)
    {
        _line.Clear();
        while (_chunkPosition < _chunkEnd || ReadMore())
        {
            byte value = _chunk[_chunkPosition++];
            if (value == '\n')
            {
                words.Load(_line.Bytes, 0, _line.Length);
                return true;
            }

            _line.Add((char)value);
        }

        return false;
    }

    public LoadResult EndLoad()
    {
        _volume.Close();
        return _hasFailed ? LoadResult.Unreadable : LoadResult.Sound;
    }

    private static LoadResult ReadHeader(Words words)
    {
        if (words.Count != 2 || !words.Is(0, Header) || !words.TryNumber(1, false, out int version) || version < 1)
        {
            return LoadResult.Damaged;
        }

        return version > FormatVersion ? LoadResult.Newer : LoadResult.Sound;
    }

    private bool Promote() =>
        (_volume.SizeOf(_name, _name.Length) < 0 || _volume.Delete(_name, _name.Length))
        && _volume.Rename(_newName, _newName.Length, _name, _name.Length);

    /// <summary>Compares a file's last line with the CRC of all before it.</summary>
    private LoadResult Check(byte[] name)
    {
        int sizeBytes = _volume.SizeOf(name, name.Length);
        if (sizeBytes < TrailerBytes)
        {
            return sizeBytes < 0 ? LoadResult.Missing : LoadResult.Damaged;
        }

        uint crc = 0;
        _restBytes = sizeBytes - TrailerBytes;
        _hasFailed = !_volume.Open(name, name.Length);
        while (ReadMore())
        {
            crc = Crc32.Append(crc, _chunk, 0, _chunkEnd);
        }

        bool isReadable = !_hasFailed && _volume.Read(_chunk, 0, TrailerBytes) == TrailerBytes;
        _volume.Close();
        if (!isReadable)
        {
            return LoadResult.Unreadable;
        }

        byte[] expected = _line.Clear().Add(Trailer).AddHex(crc, 8).Add('\n').Bytes;
        int same = 0;
        while (same < TrailerBytes && _chunk[same] == expected[same])
        {
            same++;
        }

        return same == TrailerBytes ? LoadResult.Sound : LoadResult.Damaged;
    }

    /// <summary>Fills the chunk from the bytes before the trailer. Returns false at their end, or after a fault.</summary>
    private bool ReadMore()
    {
        if (_hasFailed || _restBytes == 0)
        {
            return false;
        }

        _chunkPosition = 0;
        _chunkEnd = _volume.Read(_chunk, 0, Numbers.Min(_restBytes, _chunk.Length));
        _restBytes -= _chunkEnd;
        _hasFailed = _chunkEnd <= 0;
        return !_hasFailed;
    }
}
