namespace ThermalBridge.App.Mavlink;

/// <summary>Which vehicle we belong to, and so which messages are for us.</summary>
internal sealed class Identity
{
    public const int AutopilotComponent = 1;

    /// <summary>MAV_AUTOPILOT_INVALID: the sender of a heartbeat is no autopilot.</summary>
    public const int NoAutopilot = 8;

    /// <summary>In place of a system id: take the autopilot's.</summary>
    public const int Learn = -1;

    private const int SystemIds = 256;
    private const int DefaultSystem = 1;
    private const int TypeGroundStation = 6;

    // ArduPilot keeps the first id under which it hears us, so we listen for its own before we speak.
    private const int ListenMs = 3000;

    // A network may carry several vehicles. Another is followed only once ours has been silent for this long.
    private const int AutopilotSilenceMs = 5000;

    // A bit for each system id: those that we have spoken under, and those that an autopilot has.
    private readonly byte[] _used = new byte[SystemIds / 8];
    private readonly byte[] _vehicles = new byte[SystemIds / 8];
    private bool _isFixed;

    // Until the first heartbeat, this is when we began to listen.
    private int _lastAutopilotMs;

    public Identity(int nowMs) => _lastAutopilotMs = nowMs;

    public int System { get; private set; } = DefaultSystem;

    public int Component { get; private set; }

    public bool HasAutopilot { get; private set; }

    /// <summary>Whether we have a system id to speak under unasked.</summary>
    public bool IsSettled { get; private set; }

    /// <summary>Takes up the settings, and ends the listening once it has lasted long enough.</summary>
    /// <param name="system">A system id, or <see cref="Learn"/>.</param>
    public void Configure(int system, int component, int nowMs)
    {
        Component = component;
        _isFixed = system != Learn;
        if (_isFixed && system != System)
        {
            System = system;
            HasAutopilot = false;
        }

        IsSettled = IsSettled || _isFixed || HasAutopilot || nowMs.MsSince(_lastAutopilotMs) >= ListenMs;
        if (IsSettled)
        {
            Add(_used, System);
        }
    }

    /// <summary>Takes anybody's heartbeat. Returns true if it has given us a new autopilot.</summary>
    public bool TakeHeartbeat(Message heartbeat, int nowMs)
    {
        if (heartbeat.Component != AutopilotComponent || heartbeat.System == Message.Everybody
            || heartbeat.ByteAt(Layout.HeartbeatType) == TypeGroundStation
            || heartbeat.ByteAt(Layout.HeartbeatAutopilot) == NoAutopilot)
        {
            return false;
        }

        Add(_vehicles, heartbeat.System);
        bool isFree = !_isFixed && (!HasAutopilot || nowMs.MsSince(_lastAutopilotMs) > AutopilotSilenceMs);
        if (heartbeat.System != System && !isFree)
        {
            return false;
        }

        bool isNew = !HasAutopilot || heartbeat.System != System;
        System = heartbeat.System;
        HasAutopilot = true;
        _lastAutopilotMs = nowMs;
        return isNew;
    }

    public bool IsFromAutopilot(Message message) =>
        message.Component == AutopilotComponent && message.System == System && HasAutopilot;

    /// <summary>Whether an addressed message is for us. If so, it is told which id to answer under.</summary>
    public bool Claim(Message message)
    {
        int target = message.TargetSystem;
        if (message.TargetComponent != Component && !message.IsBroadcast)
        {
            return false;
        }

        message.AnswerAs(target == Message.Everybody ? System : target);
        if (target == Message.Everybody)
        {
            // ArduPilot sends its triggers to everybody, and another vehicle's are not for us.
            return message.System == System || !Contains(_vehicles, message.System);
        }

        if (target == System)
        {
            return true;
        }

        // Our autopilot may still know us by the default id from before we restarted.
        if (IsFromAutopilot(message))
        {
            return Contains(_used, target) || (target == DefaultSystem && !_isFixed);
        }

        return Contains(_used, target) && !Contains(_vehicles, target);
    }

    private static bool Contains(byte[] set, int system) => (set[system / 8] & (1 << (system % 8))) != 0;

    private static void Add(byte[] set, int system) => set[system / 8] |= (byte)(1 << (system % 8));
}
