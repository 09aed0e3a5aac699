using System.Text;

namespace ThermalBridge.Desktop.Remote;

/// <summary>Lines and raw bytes from a board's console. Each read gives up after a given silence.</summary>
internal sealed class ConsoleStream(ISerialPort port, IClock clock)
{
    private const int LongestLineBytes = 8192;

    private readonly byte[] _buffer = new byte[4096];
    private int _position;
    private int _end;

    /// <summary>The next line without its end, or null after silence.</summary>
    public string? ReadLine(int silenceMs)
    {
        var line = new List<byte>();
        while (Fill(silenceMs))
        {
            byte value = _buffer[_position++];
            if (value == '\n' || line.Count == LongestLineBytes)
            {
                return Encoding.Latin1.GetString([.. line]).TrimEnd('\r');
            }

            line.Add(value);
        }

        return null;
    }

    /// <summary>Copies raw bytes. False means that they stopped short.</summary>
    public bool CopyTo(Stream target, int count, int silenceMs)
    {
        while (count > 0 && Fill(silenceMs))
        {
            int part = Math.Min(count, _end - _position);
            target.Write(_buffer, _position, part);
            _position += part;
            count -= part;
        }

        return count == 0;
    }

    /// <summary>Drops what has arrived so far.</summary>
    public void Discard()
    {
        for (int rest = port.Available; rest > 0; rest -= _buffer.Length)
        {
            port.Read(_buffer, 0, _buffer.Length);
        }

        _position = _end;
    }

    private bool Fill(int silenceMs)
    {
        int startMs = clock.NowMs;
        while (_position == _end)
        {
            _position = 0;
            _end = port.Read(_buffer, 0, _buffer.Length);
            if (_end == 0 && clock.NowMs - startMs > silenceMs)
            {
                return false;
            }

            if (_end == 0)
            {
                clock.Idle();
            }
        }

        return true;
    }
}
