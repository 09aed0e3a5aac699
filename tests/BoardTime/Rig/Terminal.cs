using System.Text;

namespace ThermalBridge.BoardTime;

/// <summary>A host that reads the console's lines and data blocks.</summary>
internal sealed class Terminal(SimulatedUart line, ISimulationTime time) : Peer(line, time)
{
    private const string DataHeader = "data ";

    private readonly StringBuilder _line = new();
    private int _blockBytesLeft;

    /// <summary>Each line but the headers of data blocks, with the time at which its last byte arrives.</summary>
    public List<(string Text, long AtUs)> Lines { get; } = [];

    /// <summary>The contents of the data blocks.</summary>
    public List<byte> Data { get; } = [];

    /// <summary>The last "ok" or "err" line.</summary>
    public (string Text, long AtUs)? Reply { get; private set; }

    /// <summary>False while the line carries another protocol.</summary>
    public bool ReadsLines { get; set; } = true;

    public void Type(string command)
    {
        Reply = null;
        Data.Clear();
        Send(command + "\n");
    }

    public override void Receive(byte value, long atUs)
    {
        if (_blockBytesLeft > 0)
        {
            _blockBytesLeft--;
            Data.Add(value);
        }
        else if (ReadsLines && value == '\n')
        {
            TakeLine(_line.ToString().TrimEnd('\r'), atUs);
            _line.Clear();
        }
        else if (ReadsLines)
        {
            _line.Append((char)value);
        }

        base.Receive(value, atUs);
    }

    private void TakeLine(string text, long atUs)
    {
        if (text.StartsWith(DataHeader, StringComparison.Ordinal)
            && int.TryParse(text.AsSpan(DataHeader.Length), out _blockBytesLeft))
        {
            return;
        }

        Lines.Add((text, atUs));
        if (text.Split(' ')[0] is "ok" or "err")
        {
            Reply = (text, atUs);
        }
    }
}
