namespace ThermalBridge.App.Mavlink;

/// <summary>Where the fields that we use lie in a frame, and in each message's payload.</summary>
internal static class Layout
{
    public static class Frame
    {
        public const int StartByte = 0xFD;
        public const int Length = 1;
        public const int Flags = 2;
        public const int Sequence = 4;
        public const int System = 5;
        public const int Component = 6;
        public const int Id = 7;
        public const int Payload = 10;
        public const int LongestPayloadBytes = 255;
        public const int ChecksumBytes = 2;
    }

    public static class Heartbeat
    {
        public const int Type = 4;
        public const int Autopilot = 5;
        public const int State = 7;
        public const int Version = 8;
    }

    public static class SysStatus
    {
        public const int SensorsPresent = 0;
        public const int SensorsHealthy = 8;
    }

    public static class SystemTime
    {
        public const int UnixUs = 0;
    }

    public static class AttitudeQuaternion
    {
        public const int Quaternion = 4;
    }

    public static class GlobalPosition
    {
        public const int Latitude = 4;
        public const int Longitude = 8;
        public const int Altitude = 12;
        public const int RelativeAltitude = 16;
    }

    public static class RcChannels
    {
        public const int FirstPulse = 4;
        public const int Count = 40;
    }

    /// <summary>COMMAND_LONG and COMMAND_INT. Only the first has a confirmation count.</summary>
    public static class Command
    {
        public const int FirstParameter = 0;
        public const int SecondParameter = 4;
        public const int Id = 28;
        public const int TargetSystem = 30;
        public const int TargetComponent = 31;
        public const int Confirmation = 32;
    }

    public static class CommandAck
    {
        public const int Id = 0;
        public const int Result = 2;
        public const int Progress = 3;
        public const int TargetSystem = 8;
        public const int TargetComponent = 9;
    }

    public static class FileTransfer
    {
        public const int TargetSystem = 1;
        public const int TargetComponent = 2;
        public const int Sequence = 3;
        public const int Session = 5;
        public const int Opcode = 6;
        public const int Size = 7;
        public const int RequestOpcode = 8;
        public const int BurstComplete = 9;
        public const int Offset = 11;
        public const int Data = 15;
        public const int MostDataBytes = 239;
    }

    public static class StatusText
    {
        public const int Severity = 0;
        public const int Text = 1;
    }

    public static class CameraInformation
    {
        public const int BootMs = 0;
        public const int FirmwareVersion = 4;
        public const int FocalLength = 8;
        public const int SensorWidth = 12;
        public const int SensorHeight = 16;
        public const int Flags = 20;
        public const int PixelsAcross = 24;
        public const int PixelsDown = 26;
        public const int DefinitionVersion = 28;
        public const int Vendor = 30;
        public const int Model = 62;
        public const int DefinitionUri = 95;
    }

    public static class CameraSettings
    {
        public const int BootMs = 0;
        public const int Zoom = 5;
        public const int Focus = 9;
    }

    public static class StorageInformation
    {
        public const int BootMs = 0;
        public const int TotalMiB = 4;
        public const int UsedMiB = 8;
        public const int FreeMiB = 12;
        public const int Id = 24;
        public const int Count = 25;
        public const int State = 26;
        public const int Usage = 60;
    }

    public static class CaptureStatus
    {
        public const int BootMs = 0;
        public const int IntervalSeconds = 4;
        public const int FreeMiB = 12;
        public const int State = 16;
        public const int Count = 18;
    }

    public static class ImageCaptured
    {
        public const int UnixUs = 0;
        public const int BootMs = 8;
        public const int Latitude = 12;
        public const int Longitude = 16;
        public const int Altitude = 20;
        public const int RelativeAltitude = 24;
        public const int Quaternion = 28;
        public const int Index = 44;
        public const int Result = 49;
        public const int Name = 50;
    }

    public static class ThermalRange
    {
        public const int BootMs = 0;
        public const int Max = 4;
        public const int MaxX = 8;
        public const int MaxY = 12;
        public const int Min = 16;
        public const int MinX = 20;
        public const int MinY = 24;
        public const int Stream = 28;
    }

    public static class ParamRead
    {
        public const int Index = 0;
        public const int TargetSystem = 2;
        public const int Name = 4;
    }

    public static class ParamList
    {
        public const int TargetSystem = 0;
    }

    public static class ParamValue
    {
        public const int Count = 0;
        public const int Index = 2;
        public const int Name = 4;
        public const int Value = 20;
        public const int Type = 148;
    }

    public static class ParamSet
    {
        public const int TargetSystem = 0;
        public const int Name = 2;
        public const int Value = 18;
        public const int Type = 146;
    }

    public static class ParamAck
    {
        public const int Name = 0;
        public const int Value = 16;
        public const int Type = 144;
        public const int Result = 145;
    }
}
