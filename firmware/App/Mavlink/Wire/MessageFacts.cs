namespace ThermalBridge.App.Mavlink;

/// <summary>What must be known of each kind of message before its fields can be read.</summary>
internal static class MessageFacts
{
    public const int NoTarget = -1;

    /// <summary>Whether we read this kind. All others are skipped.</summary>
    public static bool IsHeard(MessageId id) => id
        is MessageId.Heartbeat or MessageId.SysStatus or MessageId.SystemTime or MessageId.AttitudeQuaternion
        or MessageId.GlobalPosition or MessageId.RcChannels or MessageId.CommandInt or MessageId.CommandLong
        or MessageId.FileTransfer or MessageId.ParamRead or MessageId.ParamList or MessageId.ParamSet;

    /// <summary>Where the target system is, with the target component after it; or <see cref="NoTarget"/>.</summary>
    public static int TargetOffset(MessageId id) => id switch
    {
        MessageId.CommandInt or MessageId.CommandLong => Layout.CommandTargetSystem,
        MessageId.FileTransfer => Layout.FileTransferTargetSystem,
        MessageId.ParamRead => Layout.ParamReadTargetSystem,
        MessageId.ParamList => Layout.ParamListTargetSystem,
        MessageId.ParamSet => Layout.ParamSetTargetSystem,
        _ => NoTarget,
    };

    /// <summary>The byte that stands for the message's layout in its checksum.</summary>
    public static int CrcExtra(MessageId id) => id switch
    {
        MessageId.Heartbeat => 50,
        MessageId.SysStatus => 124,
        MessageId.SystemTime => 137,
        MessageId.AttitudeQuaternion => 246,
        MessageId.GlobalPosition => 104,
        MessageId.RcChannels => 118,
        MessageId.CommandInt => 158,
        MessageId.CommandLong => 152,
        MessageId.CommandAck => 143,
        MessageId.FileTransfer => 84,
        MessageId.StatusText => 83,
        MessageId.CameraInformation => 92,
        MessageId.CameraSettings => 146,
        MessageId.StorageInformation => 179,
        MessageId.CaptureStatus => 12,
        MessageId.ImageCaptured => 133,
        MessageId.ThermalRange => 62,
        MessageId.ParamRead or MessageId.ParamValue => 243,
        MessageId.ParamList => 88,
        MessageId.ParamSet => 78,
        MessageId.ParamAck => 132,
        _ => 0,
    };
}
