using System;

namespace ThermalBridge.Benchmarks;

/// <summary>A host's UART that takes no time and allocates nothing. It keeps only the last thing written.</summary>
internal sealed class LoopbackPort : ISerialPort
{
    private readonly byte[] _lastWrite = new byte[512];
    private int _lastLength;
    private byte[] _input;
    private int _position;
    private int _end;

    public string Name { get; } = "loopback";

    public int BaudRate { get; set; } = 115200;

    public int ReceiveCapacity => 1024;

    public int Available => _end - _position;

    /// <summary>How many lines have begun with "ok".</summary>
    public int OkCount { get; private set; }

    /// <summary>How many lines have begun with "err".</summary>
    public int ErrorCount { get; private set; }

    public string LastWrite
    {
        get
        {
            var text = new char[_lastLength];
            for (int index = 0; index < text.Length; index++)
            {
                text[index] = (char)_lastWrite[index];
            }

            return new string(text);
        }
    }

    public static byte[] Line(string text)
    {
        var bytes = new byte[text.Length + 2];
        for (int index = 0; index < text.Length; index++)
        {
            bytes[index] = (byte)text[index];
        }

        bytes[text.Length] = (byte)'\r';
        bytes[text.Length + 1] = (byte)'\n';
        return bytes;
    }

    /// <summary>Makes these bytes the waiting input.</summary>
    public void Feed(byte[] bytes, int offset, int count)
    {
        _input = bytes;
        _position = offset;
        _end = offset + count;
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        count = count < _end - _position ? count : _end - _position;
        if (count > 0)
        {
            Array.Copy(_input, _position, buffer, offset, count);
            _position += count;
        }

        return count;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        Array.Copy(buffer, offset, _lastWrite, 0, count);
        _lastLength = count;
        if (count > 3 && _lastWrite[0] == 'o' && _lastWrite[1] == 'k')
        {
            OkCount++;
        }
        else if (count > 3 && _lastWrite[0] == 'e' && _lastWrite[1] == 'r' && _lastWrite[2] == 'r' && _lastWrite[3] == ' ')
        {
            ErrorCount++;
        }
    }
}
