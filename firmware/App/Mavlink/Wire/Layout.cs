namespace ThermalBridge.App.Mavlink;

/// <summary>
/// Where the fields that we use lie in a frame, and in each message's payload. A class for each would cost a board heap.
/// </summary>
internal static class Layout
{
    public const int FrameStartByte = 0xFD;
    public const int FrameLength = 1;
    public const int FrameFlags = 2;
    public const int FrameSequence = 4;
    public const int FrameSystem = 5;
    public const int FrameComponent = 6;
    public const int FrameId = 7;
    public const int FramePayload = 10;
    public const int FrameLongestPayloadBytes = 255;
    public const int FrameChecksumBytes = 2;

    public const int HeartbeatType = 4;
    public const int HeartbeatAutopilot = 5;
    public const int HeartbeatState = 7;
    public const int HeartbeatVersion = 8;

    public const int SysStatusSensorsPresent = 0;
    public const int SysStatusSensorsHealthy = 8;

    public const int SystemTimeUnixUs = 0;

    public const int AttitudeQuaternionQuaternion = 4;

    public const int GlobalPositionLatitude = 4;
    public const int GlobalPositionLongitude = 8;
    public const int GlobalPositionAltitude = 12;
    public const int GlobalPositionRelativeAltitude = 16;

    public const int RcChannelsFirstPulse = 4;
    public const int RcChannelsCount = 40;

    // COMMAND_LONG and COMMAND_INT. Only the first has a confirmation count.
    public const int CommandFirstParameter = 0;
    public const int CommandSecondParameter = 4;
    public const int CommandId = 28;
    public const int CommandTargetSystem = 30;
    public const int CommandTargetComponent = 31;
    public const int CommandConfirmation = 32;

    public const int CommandAckId = 0;
    public const int CommandAckResult = 2;
    public const int CommandAckProgress = 3;
    public const int CommandAckTargetSystem = 8;
    public const int CommandAckTargetComponent = 9;

    public const int FileTransferTargetSystem = 1;
    public const int FileTransferTargetComponent = 2;
    public const int FileTransferSequence = 3;
    public const int FileTransferSession = 5;
    public const int FileTransferOpcode = 6;
    public const int FileTransferSize = 7;
    public const int FileTransferRequestOpcode = 8;
    public const int FileTransferBurstComplete = 9;
    public const int FileTransferOffset = 11;
    public const int FileTransferData = 15;
    public const int FileTransferMostDataBytes = 239;

    public const int StatusTextSeverity = 0;
    public const int StatusTextText = 1;

    public const int CameraInformationBootMs = 0;
    public const int CameraInformationFirmwareVersion = 4;
    public const int CameraInformationFocalLength = 8;
    public const int CameraInformationSensorWidth = 12;
    public const int CameraInformationSensorHeight = 16;
    public const int CameraInformationFlags = 20;
    public const int CameraInformationPixelsAcross = 24;
    public const int CameraInformationPixelsDown = 26;
    public const int CameraInformationDefinitionVersion = 28;
    public const int CameraInformationVendor = 30;
    public const int CameraInformationModel = 62;
    public const int CameraInformationDefinitionUri = 95;

    public const int CameraSettingsBootMs = 0;
    public const int CameraSettingsZoom = 5;
    public const int CameraSettingsFocus = 9;

    public const int StorageInformationBootMs = 0;
    public const int StorageInformationTotalMiB = 4;
    public const int StorageInformationUsedMiB = 8;
    public const int StorageInformationFreeMiB = 12;
    public const int StorageInformationId = 24;
    public const int StorageInformationCount = 25;
    public const int StorageInformationState = 26;
    public const int StorageInformationUsage = 60;

    public const int CaptureStatusBootMs = 0;
    public const int CaptureStatusIntervalSeconds = 4;
    public const int CaptureStatusFreeMiB = 12;
    public const int CaptureStatusState = 16;
    public const int CaptureStatusCount = 18;

    public const int ImageCapturedUnixUs = 0;
    public const int ImageCapturedBootMs = 8;
    public const int ImageCapturedLatitude = 12;
    public const int ImageCapturedLongitude = 16;
    public const int ImageCapturedAltitude = 20;
    public const int ImageCapturedRelativeAltitude = 24;
    public const int ImageCapturedQuaternion = 28;
    public const int ImageCapturedIndex = 44;
    public const int ImageCapturedResult = 49;
    public const int ImageCapturedName = 50;

    public const int ThermalRangeBootMs = 0;
    public const int ThermalRangeMax = 4;
    public const int ThermalRangeMaxX = 8;
    public const int ThermalRangeMaxY = 12;
    public const int ThermalRangeMin = 16;
    public const int ThermalRangeMinX = 20;
    public const int ThermalRangeMinY = 24;
    public const int ThermalRangeStream = 28;

    public const int ParamReadIndex = 0;
    public const int ParamReadTargetSystem = 2;
    public const int ParamReadName = 4;

    public const int ParamListTargetSystem = 0;

    public const int ParamValueCount = 0;
    public const int ParamValueIndex = 2;
    public const int ParamValueName = 4;
    public const int ParamValueValue = 20;
    public const int ParamValueType = 148;

    public const int ParamSetTargetSystem = 0;
    public const int ParamSetName = 2;
    public const int ParamSetValue = 18;
    public const int ParamSetType = 146;

    public const int ParamAckName = 0;
    public const int ParamAckValue = 16;
    public const int ParamAckType = 144;
    public const int ParamAckResult = 145;
}
