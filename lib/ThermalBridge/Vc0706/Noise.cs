namespace ThermalBridge.Vc0706;

/// <summary>Takes the received bytes that belong to no reply: traces them in batches, and spots the end of the boot text.</summary>
internal sealed class Noise
{
    /// <summary>Whether any has come since the last good reply.</summary>
    public bool WasHeard;

    /// <summary>Whether the camera has announced a restart.</summary>
    public bool SawBootText;

    private readonly Diagnostics _diagnostics;
    private readonly byte[] _batch = new byte[64];
    private readonly string _bootTextEnd = "Init end\r\n";
    private int _count;
    private int _matched;

    public Noise(Diagnostics diagnostics) => _diagnostics = diagnostics;

    public void Add(byte value)
    {
        WasHeard = true;
        _matched = value == _bootTextEnd[_matched] ? _matched + 1 : value == _bootTextEnd[0] ? 1 : 0;
        if (_matched == _bootTextEnd.Length)
        {
            _matched = 0;
            SawBootText = true;
        }

        _batch[_count++] = value;
        if (_count == _batch.Length)
        {
            Flush();
        }
    }

    /// <summary>Drops waiting bytes unseen, by native calls, until at most <paramref name="keepBytes"/> are left.</summary>
    public void Skip(ISerialPort port, int keepBytes)
    {
        for (int excess = port.Available - keepBytes; excess > 0; excess -= _batch.Length)
        {
            Flush();
            _count = port.Read(_batch, 0, _batch.Length);
            Flush();
        }
    }

    public void Flush()
    {
        _diagnostics.Received(_batch, 0, _count);
        _count = 0;
    }
}
