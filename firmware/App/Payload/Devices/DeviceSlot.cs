using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Payload;

/// <summary>A place for one device: its driver, the commands that reach every device, and what the user wants of it.</summary>
internal abstract partial class DeviceSlot
{
    private readonly IDeviceListener _listener;
    private ITrace? _trace;
    private int _requestsSeen;

    // Whether there were choices to restore when the device was last asked for and was not ready.
    private bool _hasMissedRestore;

    protected readonly Config Config;
    protected readonly IClock Clock;

    protected DeviceSlot(ConfigKey key, Config config, IClock clock, IDeviceListener listener)
    {
        Key = key;
        Config = config;
        Clock = clock;
        _listener = listener;
    }

    /// <summary>The key that names the driver.</summary>
    public ConfigKey Key { get; }

    /// <summary>"core" or "camera".</summary>
    public string Name => Config.NameOf(Key);

    /// <summary>The driver in use. It is null while the slot is empty, or no core has been detected yet.</summary>
    public Device? Device { get; private set; }

    public LinkState State { get; private set; }

    /// <summary>How the call ended that gave <see cref="Refusal.DeviceFailed"/>.</summary>
    public Status LastStatus { get; private set; }

    /// <summary>Sees the traffic of the driver and of the probes.</summary>
    public ITrace? Trace
    {
        get => _trace;
        set
        {
            _trace = value;
            if (Device != null)
            {
                Device.Diagnostics.Trace = value;
            }
        }
    }

    /// <summary>The driver that the remembered choices belong to, even if its device has not been found yet.</summary>
    public abstract Device? Owner { get; }

    /// <summary>What the user has chosen. It is there whenever <see cref="Owner"/> is.</summary>
    public abstract WantedState Wanted { get; }

    /// <summary>Whether detection had to guess which of two drivers fits.</summary>
    public virtual bool IsGuess => false;

    /// <summary>The UART that a pass-through would use, if there is one.</summary>
    public abstract ISerialPort? Uart { get; }

    /// <summary>Whether a job has the device, so that it must be left alone.</summary>
    protected virtual bool IsOccupied => false;

    /// <summary>Takes a value of <see cref="Key"/> into use. After a refusal nothing has changed.</summary>
    public abstract Refusal Select(int value);

    /// <summary>Makes the driver for a value of <see cref="Key"/> the <see cref="Owner"/>, to load stored choices.</summary>
    public abstract Refusal Own(int value);

    /// <summary>Passes the values of the vendors' keys to the driver.</summary>
    public abstract void Configure();

    /// <summary>Sees to it that there is a <see cref="Device"/>, without talking to a known one.</summary>
    public virtual Refusal Find() => Device == null ? Refusal.NotSelected : Refusal.None;

    /// <summary>Sees to it that there is a <see cref="Device"/>, with the user's choices in force if it answers.</summary>
    public Refusal Acquire()
    {
        bool wasReady = State == LinkState.Ready;
        Refusal refusal = Device == null ? Find() : Refusal.None;
        if (refusal != Refusal.None)
        {
            return refusal;
        }

        Prepare();

        // If restoring has just waited in vain, the command need not wait again.
        return wasReady && State == LinkState.Lost ? Fail(Status.Timeout) : Refusal.None;
    }

    /// <summary>Puts the user's choices in force, if there is a driver. Give each call's status to <see cref="Note"/>.</summary>
    public void Prepare()
    {
        Device? device = Device;
        if (device == null)
        {
            return;
        }

        _hasMissedRestore = State != LinkState.Ready && NeedsRestoring;
        if (_hasMissedRestore)
        {
            Confirm(tellsFound: !Wanted.IsEmpty);
        }

        // A device that keeps restarting must not keep the command waiting.
        int lastRestart = _restarts + 1;
        while (Wanted.MayHavePending && State == LinkState.Ready && !IsOccupied && _restarts <= lastRestart)
        {
            RestoreNext();
        }

        Diagnostics diagnostics = device.Diagnostics;
        diagnostics.ClearFailure();
        _requestsSeen = diagnostics.Requests;
        _hasRepeated = false;
    }

    /// <summary>Runs a vendor's row on the acquired device, and remembers or voids choices as the row declares.</summary>
    public Status Run(int row, Traits verb, Arguments arguments, IReport report)
    {
        Device device = Device!;
        if (verb == Traits.Get && State == LinkState.Lost && !device.Commands.Has(row, Traits.Get))
        {
            return Status.NotKnown;
        }

        Status status;
        do
        {
            status = device.Run(row, verb, arguments, report);
            if (status == Status.Ok && verb != Traits.Get)
            {
                Remember(row, arguments.Values);
            }
        }
        while (NeedsRepeat(status) && !device.Commands.Has(row, Traits.Once));
        return status;
    }

    /// <summary>Sends bytes as they are to the device that was found. Silence after them says nothing of the link.</summary>
    public Status Raw(byte[] data, int count, IReport report)
    {
        Device!.Diagnostics.ClearFailure();
        Status status = Device.Raw(data, count, report);
        if (status != Status.Busy)
        {
            Distrust();
        }

        return status;
    }

    /// <summary>Bytes have gone to the device past its driver, and may have changed any setting.</summary>
    public void Distrust()
    {
        if (Device != null)
        {
            Device.Forget();
            Wanted.MarkAllDoubtful();
        }
    }

    /// <summary>Drops the remembered vendor choices. The device is left as it is.</summary>
    public void Forget()
    {
        if (Owner != null)
        {
            Wanted.RemoveRows();
        }
    }

    /// <summary>Adds a stored choice of the <see cref="Owner"/>, to be put in force once its device answers.</summary>
    public virtual void Load(int row, int[] values) => Wanted.Put(Owner!, row, ChoiceState.Pending, values);

    /// <summary>Takes note of a row that has been set or done.</summary>
    protected virtual void Remember(int row, int[] values)
    {
        Device device = Device!;
        Wanted.NoteCommand(device, row, values);
        if (device.Commands.Has(row, Traits.Resets))
        {
            BeginRestoring();
        }
    }

    protected Refusal Fail(Status status)
    {
        LastStatus = status;
        return Refusal.DeviceFailed;
    }

    protected void Tell(DeviceEvent happening) => _listener.Tell(this, happening);

    /// <summary>Replaces the driver. The link then counts as unproven.</summary>
    protected void Install(Device? device, bool isWanted, int firstLookMs)
    {
        Device = device;
        State = isWanted ? LinkState.Searching : LinkState.None;
        Trace = _trace;
        _hasAnsweredPing = false;
        device?.Forget();
        WaitFor(firstLookMs);
    }
}
