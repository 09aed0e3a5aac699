namespace ThermalBridge.App;

/// <summary>
/// The settings on a volume. No volume here can replace a file in one step, so a save writes and checks a new file,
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
    private readonly Config _config;
    private readonly TextBuffer _name = new TextBuffer(12).Add("SETTINGS.CFG");
    private readonly TextBuffer _newName = new TextBuffer(12).Add("SETTINGS.NEW");
    private readonly TextBuffer _line = new(Words.MaxLineBytes);
    private readonly byte[] _chunk = new byte[64];
    private uint _crc;

    public SettingsFile(IVolume volume, Config config)
    {
        _volume = volume;
        _config = config;
    }

    public bool Save()
    {
        // After an earlier cut the new file may be the only copy, and must not be overwritten.
        LoadResult leftOver = Check(_newName, out bool isReadable);
        if (!isReadable || (leftOver == LoadResult.Sound && !Promote()))
        {
            return false;
        }

        bool isWritten = _volume.Create(_newName.Bytes, _newName.Length) && WriteLines();
        if (_volume.Close() && isWritten && Check(_newName, out _) == LoadResult.Sound)
        {
            return Promote();
        }

        _volume.Delete(_newName.Bytes, _newName.Length);
        return false;
    }

    /// <summary>Stores the file's settings in the config. Unless the file is sound, none of them is.</summary>
    public LoadResult Load(ConfigReader reader, Words words, Reply reply)
    {
        TextBuffer name = Check(_newName, out _) == LoadResult.Sound ? _newName : _name;
        LoadResult result = Check(name, out _);
        if (result != LoadResult.Sound)
        {
            return result;
        }

        int restBytes = _volume.SizeOf(name.Bytes, name.Length) - TrailerBytes;
        bool isHeader = true;
        _line.Clear();
        result = _volume.Open(name.Bytes, name.Length) ? result : LoadResult.Damaged;
        for (int count; result == LoadResult.Sound && restBytes > 0; restBytes -= count)
        {
            count = ReadChunk(restBytes);
            result = count > 0 ? result : LoadResult.Damaged;
            for (int index = 0; index < count && result == LoadResult.Sound; index++)
            {
                if (_chunk[index] != '\n')
                {
                    _line.Add((char)_chunk[index]);
                    continue;
                }

                words.Load(_line.Bytes, 0, _line.Length);
                _line.Clear();
                if (isHeader)
                {
                    isHeader = false;
                    result = ReadHeader(words);
                }
                else
                {
                    reader.Load(words, reply);
                }
            }
        }

        _volume.Close();
        return isHeader ? LoadResult.Damaged : result;
    }

    private static LoadResult ReadHeader(Words words) =>
        words.Count != 2 || !words.Is(0, Header) || !words.TryNumber(1, false, out int version) || version < 1 ? LoadResult.Damaged
        : version > FormatVersion ? LoadResult.Newer : LoadResult.Sound;

    private bool Promote() =>
        (_volume.SizeOf(_name.Bytes, _name.Length) < 0 || _volume.Delete(_name.Bytes, _name.Length))
        && _volume.Rename(_newName.Bytes, _newName.Length, _name.Bytes, _name.Length);

    private bool WriteLines()
    {
        _crc = 0;
        bool isWritten = WriteLine(_line.Clear().Add(Header).Add(' ').AddNumber(FormatVersion));
        for (ConfigKey key = 0; isWritten && key < ConfigKey.Count; key++)
        {
            isWritten = WriteLine(_config.AddValue(key, _line.Clear().Add(_config.Table.Name((int)key)).Add(' '), false));
        }

        return isWritten && WriteLine(_line.Clear().Add(Trailer).AddHex(_crc, 8));
    }

    private bool WriteLine(TextBuffer line)
    {
        line.Add('\n');
        _crc = Crc32.Append(_crc, line.Bytes, 0, line.Length);
        return _volume.Write(line.Bytes, 0, line.Length);
    }

    /// <summary>Compares a file's last line with the CRC of all before it.</summary>
    private LoadResult Check(TextBuffer name, out bool isReadable)
    {
        isReadable = true;
        int restBytes = _volume.SizeOf(name.Bytes, name.Length);
        if (restBytes < TrailerBytes)
        {
            return restBytes < 0 ? LoadResult.Missing : LoadResult.Damaged;
        }

        uint crc = 0;
        isReadable = _volume.Open(name.Bytes, name.Length);
        for (restBytes -= TrailerBytes; isReadable && restBytes > 0;)
        {
            int count = ReadChunk(restBytes);
            isReadable = count > 0;
            crc = Crc32.Append(crc, _chunk, 0, count);
            restBytes -= count;
        }

        isReadable = isReadable && ReadChunk(TrailerBytes) == TrailerBytes;
        _volume.Close();
        _line.Clear().Add(Trailer).AddHex(crc, 8).Add('\n');
        int same = 0;
        while (isReadable && same < TrailerBytes && _chunk[same] == _line.Bytes[same])
        {
            same++;
        }

        return same == TrailerBytes ? LoadResult.Sound : LoadResult.Damaged;
    }

    private int ReadChunk(int mostBytes) => _volume.Read(_chunk, 0, mostBytes < _chunk.Length ? mostBytes : _chunk.Length);
}
