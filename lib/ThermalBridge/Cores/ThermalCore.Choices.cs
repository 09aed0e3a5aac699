namespace ThermalBridge;

// The neutral settings, sync and the reticle's position as choices of a WantedState.
public abstract partial class ThermalCore
{
    private readonly ushort[] _neutralParts = new ushort[Choice.FirstSetting + SettingCount - Choice.Sync];

    internal override int RowOf(int choice)
    {
        if (choice < Choice.FirstSetting)
        {
            return base.RowOf(choice);
        }

        int row = _rows[choice - Choice.FirstSetting];
        return row < 0 ? Choice.None : row;
    }

    internal override int ValueCountOf(int choice) => choice switch
    {
        >= Choice.FirstSetting => 1,
        Choice.Sync or Choice.ReticlePosition => 2,
        _ => base.ValueCountOf(choice),
    };

    internal override int PartsOf(int choice)
    {
        if (choice < Choice.Sync)
        {
            return base.PartsOf(choice);
        }

        int row = RowOf(choice);
        return _neutralParts[choice - Choice.Sync] | (row == Choice.None ? 0 : Commands.PartsOf(row));
    }

    internal override int PartsReplacedBy(int choice)
    {
        if (choice < Choice.Sync)
        {
            return base.PartsReplacedBy(choice);
        }

        int row = RowOf(choice);
        return _neutralParts[choice - Choice.Sync] | (row == Choice.None ? 0 : Commands.PartsReplacedBy(row));
    }

    internal override Status Compare(int choice, Arguments wanted, ValueMatcher matcher, out bool holds)
    {
        if (choice < Choice.Sync)
        {
            return base.Compare(choice, wanted, matcher, out holds);
        }

        int[] values = wanted.Values;
        Status status = Status.Unsupported;
        holds = false;
        LastReadWasCached = false;
        if (choice >= Choice.FirstSetting)
        {
            // In the core's own units, since several of its values can round to one level.
            Setting setting = Choice.SettingOf(choice);
            int native = 0;
            status = Supports(setting) ? ReadSetting(setting, out native) : Unsupported();
            holds = status == Status.Ok && Accepts(setting, values[0]) && native == ToNative(setting, values[0]);
        }
        else if (choice == Choice.ReticlePosition)
        {
            status = ReadReticlePosition(out int x, out int y);
            holds = status == Status.Ok && x == values[0] && y == values[1];
        }
        else if (Sync is ExternalSync sync)
        {
            status = sync.ReadMode(out SyncMode mode);
            holds = status == Status.Ok && (int)mode == values[0] && sync.RateHz == values[1];
        }

        return status;
    }

    internal override Status Apply(int choice, Arguments wanted, IReport report) => choice switch
    {
        >= Choice.FirstSetting => Set(Choice.SettingOf(choice), wanted.Values[0], out _),
        Choice.ReticlePosition => MoveReticle(wanted.Values[0], wanted.Values[1]),
        Choice.Sync => Sync is ExternalSync sync ? sync.Select((SyncMode)wanted.Values[0], wanted.Values[1]) : Unsupported(),
        _ => base.Apply(choice, wanted, report),
    };

    /// <summary>Declares the parts that a neutral choice overwrites, besides those that its row declares.</summary>
    private protected void DeclareParts(int choice, int parts) => _neutralParts[choice - Choice.Sync] = (ushort)parts;

    private bool Accepts(Setting setting, int value) => value >= Minimum(setting) && value <= Maximum(setting);
}
