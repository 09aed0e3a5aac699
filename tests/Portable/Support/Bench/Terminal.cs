using System.Collections;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests;

/// <summary>The host's end of the console. It sorts what it hears by the console's rules, and notes any breach of them.</summary>
internal sealed class Terminal : IUartDevice
{
    private readonly VirtualClock _clock;
    private readonly byte[] _line = new byte[16384];
    private readonly ArrayList _finals = new();
    private int _length;
    private int _dataBytesLeft;

    public Terminal(VirtualClock clock)
    {
        _clock = clock;
        Uart = new SimulatedUart(clock, "HOST", 115200, 1024) { Device = this };
    }

    public SimulatedUart Uart { get; }

    public int BaudRate { get; set; } = 115200;

    /// <summary>While true, all that is heard goes to <see cref="Data"/>.</summary>
    public bool IsBinary { get; set; }

    public ByteRing Data { get; } = new(128 * 1024);

    /// <summary>Detail and trace lines, each followed by a line feed.</summary>
    public string Details { get; set; } = "";

    /// <summary>Events, each followed by a line feed.</summary>
    public string Events { get; set; } = "";

    /// <summary>Lines that the console's contract has no place for.</summary>
    public string Strays { get; set; } = "";

    /// <summary>When the last line ended.</summary>
    public long LastLineUs { get; private set; }

    public int FinalCount => _finals.Count;

    public void Type(string text) => Send(Ascii.Bytes(text));

    public void Send(byte[] bytes) => Uart.Send(bytes, 0, bytes.Length, _clock.NowUs);

    public string TakeFinal()
    {
        string line = (string)_finals[0];
        _finals.RemoveAt(0);
        return line;
    }

    public string TakeEvents()
    {
        string events = Events;
        Events = "";
        return events;
    }

    public byte[] TakeData()
    {
        var bytes = new byte[Data.Count];
        Data.Take(bytes, 0, bytes.Length);
        return bytes;
    }

    public void Receive(byte value, long atUs)
    {
        if (IsBinary || _dataBytesLeft > 0)
        {
            _dataBytesLeft -= IsBinary ? 0 : 1;
            Data.Put(value);
        }
        else if (value == '\n' && _length > 0 && _line[_length - 1] == '\r')
        {
            LastLineUs = atUs;
            Sort(Ascii.Text(_line, 0, _length - 1));
            _length = 0;
        }
        else
        {
            if ((value < ' ' && value != '\r') || value > '~')
            {
                Strays += "byte " + value.ToString() + "\n";
            }

            _line[_length++] = value;
        }
    }

    public void Advance(long nowUs)
    {
    }

    private void Sort(string line)
    {
        string start = line.Length > 2 ? line.Substring(0, 2) : line;
        if (line == "ok" || line.IndexOf("ok ") == 0 || line.IndexOf("err ") == 0)
        {
            _finals.Add(line);
        }
        else if (start == "! ")
        {
            Events += line + "\n";
        }
        else if (start == "  " || start == "> " || start == "< ")
        {
            Details += line + "\n";
        }
        else if (line.IndexOf("data ") == 0)
        {
            _dataBytesLeft = int.Parse(line.Substring(5));
        }
        else
        {
            Strays += line + "\n";
        }
    }
}
