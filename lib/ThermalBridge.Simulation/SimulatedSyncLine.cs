namespace ThermalBridge.Simulation;

/// <summary>The wire between our sync pin and a core. It counts the moments at which something was wrong on it.</summary>
internal sealed class SimulatedSyncLine : ISyncPin
{
    private readonly ISimulationTime _time;
    private bool _coreDrives;
    private bool _coreNeedsWave;

    public SimulatedSyncLine(ISimulationTime time) => _time = time;

    public bool BridgeDrives { get; private set; }

    public int WaveHz { get; private set; }

    public int PulseCount { get; private set; }

    public long LastPulseUs { get; private set; }

    /// <summary>Makes <see cref="StartWave"/> fail, as a PWM peripheral may.</summary>
    public bool RefusesWave { get; set; }

    /// <summary>How often a change left both ends driving.</summary>
    public int Collisions { get; private set; }

    /// <summary>How often a change left the core waiting for a wave of 40 to 50 Hz that we do not send.</summary>
    public int Starvations { get; private set; }

    /// <summary>A letter for each change: Wave, Low, Pulse, Release by us; Output, External, Free-running by the core.</summary>
    public ByteRing History { get; } = new(256);

    public bool StartWave(int rateHz)
    {
        if (RefusesWave)
        {
            Release();
            return false;
        }

        Drive(true, rateHz, 'W');
        return true;
    }

    public void DriveLow() => Drive(true, 0, 'L');

    public void Pulse()
    {
        PulseCount++;
        LastPulseUs = _time.NowUs;
        Drive(true, 0, 'P');
    }

    public void Release() => Drive(false, 0, 'R');

    /// <summary>Called by the core when its mode changes.</summary>
    public void SetCoreEnd(bool drives, bool needsWave)
    {
        _coreDrives = drives;
        _coreNeedsWave = needsWave;
        char listening = needsWave ? 'E' : 'F';
        Record(drives ? 'O' : listening);
    }

    private void Drive(bool drives, int waveHz, char change)
    {
        BridgeDrives = drives;
        WaveHz = waveHz;
        Record(change);
    }

    private void Record(char change)
    {
        History.Put((byte)change);
        Collisions += BridgeDrives && _coreDrives ? 1 : 0;
        Starvations += _coreNeedsWave && WaveHz is < 40 or > 50 ? 1 : 0;
    }
}
