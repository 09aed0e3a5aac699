namespace ThermalBridge.App.Mavlink;

/// <summary>The MAVLink messages that we read or send.</summary>
internal enum MessageId
{
    Heartbeat = 0,
    SysStatus = 1,
    SystemTime = 2,
    AttitudeQuaternion = 31,
    GlobalPosition = 33,
    RcChannels = 65,
    CommandInt = 75,
    CommandLong = 76,
    CommandAck = 77,
    FileTransfer = 110,
    StatusText = 253,
    CameraInformation = 259,
    CameraSettings = 260,
    StorageInformation = 261,
    CaptureStatus = 262,
    ImageCaptured = 263,
    ThermalRange = 277,
    ParamRead = 320,
    ParamList = 321,
    ParamValue = 322,
    ParamSet = 323,
    ParamAck = 324,
}
