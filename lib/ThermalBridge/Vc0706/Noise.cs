namespace ThermalBridge.Vc0706;

/// <summary>
/// Takes the received bytes that belong to no reply: traces them in batches, and spots the texts that mean something.
/// </summary>
internal sealed class Noise
{
    /// <summary>Fewer bytes than this are a glitch of the line, and not what is left of a reply.</summary>
    public const int MessageBytes = 4;

    // Four letters each. Either half of "Init end" counts, so that one damaged byte does not hide a restart.
    private const int BootTextFirstHalf = ('I' << 24) | ('n' << 16) | ('i' << 8) | 't';
    private const int BootTextSecondHalf = (' ' << 24) | ('e' << 16) | ('n' << 8) | 'd';
    private const int ErrorTextEnd = ('r' << 24) | ('r' << 16) | ('o' << 8) | 'r';

    private readonly Diagnostics _diagnostics;
    private readonly byte[] _batch = new byte[64];
    private int _batchBytes;
    private int _lastLetters;

    public Noise(Diagnostics diagnostics) => _diagnostics = diagnostics;

    /// <summary>How many bytes have come since the last request.</summary>
    public int Count { get; private set; }

    /// <summary>Whether the camera has announced a restart since <see cref="ForgetBootText"/>.</summary>
    public bool HasBootText { get; private set; }

    /// <summary>Whether the last bytes were "error", as a clone answers a command that it lacks.</summary>
    public bool EndsInError => _lastLetters == ErrorTextEnd && Count >= MessageBytes;

    public void ForgetBootText() => HasBootText = false;

    public void Add(byte value)
    {
        Count++;
        _lastLetters = (_lastLetters << 8) | value;
        HasBootText |= _lastLetters is BootTextFirstHalf or BootTextSecondHalf;
        Trace(value);
    }

    /// <summary>Takes a byte that is accounted for, such as one of an echo.</summary>
    public void Trace(byte value)
    {
        _batch[_batchBytes++] = value;
        if (_batchBytes == _batch.Length)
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
            _batchBytes = port.Read(_batch, 0, _batch.Length);
            Flush();
        }
    }

    public void Flush()
    {
        if (_batchBytes > 0)
        {
            _diagnostics.Received(_batch, 0, _batchBytes);
            _batchBytes = 0;
        }
    }

    /// <summary>Counts anew, as a request is about to leave.</summary>
    public void Reset()
    {
        Flush();
        Count = 0;
    }
}
