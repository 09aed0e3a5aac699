namespace ThermalBridge.Tests.Mavlink;

/// <summary>Bytes as node-mavlink 2.3.0 encodes them.</summary>
internal static class Frames
{
    /// <summary>System 7, component 1.</summary>
    public const string AutopilotHeartbeat = "FD 09 00 00 00 07 01 00 00 00 00 00 00 00 02 03 00 04 03 A7 6F";

    /// <summary>System 9, component 1.</summary>
    public const string OtherAutopilotHeartbeat = "FD 09 00 00 00 09 01 00 00 00 00 00 00 00 02 0C 00 04 03 C4 EC";

    /// <summary>System 255, with an autopilot's component id.</summary>
    public const string GroundStationHeartbeat = "FD 09 00 00 00 FF 01 00 00 00 00 00 00 00 06 00 00 04 03 4F 78";

    /// <summary>System 8, component 154.</summary>
    public const string GimbalHeartbeat = "FD 09 00 00 00 08 9A 00 00 00 00 00 00 00 1A 03 00 04 03 AE 91";

    /// <summary>From 255/190 to 1/100. It is answered at once, which makes it a good probe.</summary>
    public const string SetImageMode =
        "FD 20 00 00 00 FF BE 4C 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "12 02 01 64 74 B4";

    public const string SetImageModeForGimbal =
        "FD 20 00 00 00 FF BE 4C 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "12 02 01 9A 6C 52";

    public const string SetImageModeForOtherSystem =
        "FD 20 00 00 00 FF BE 4C 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "12 02 02 64 10 5B";

    public const string SetImageModeV1 =
        "FE 21 00 FF BE 4C 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 12 02 01 64 "
        + "00 97 42";

    public const string SignedSetImageMode =
        "FD 20 01 00 00 FF BE 4C 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "12 02 01 64 A3 2A 01 00 E0 6F 9E 75 19 EA 3F CA 6E 30 AA";

    public const string Attitude =
        "FD 1C 00 00 00 01 01 1E 00 00 40 E2 01 00 CD CC CC 3D CD CC 4C BE 00 00 C0 3F 0A D7 23 3C 0A D7 A3 3C 8F C2 F5 3C "
        + "6E F4";

    public const string AttitudeV1 =
        "FE 1C 00 01 01 1E 40 E2 01 00 CD CC CC 3D CD CC 4C BE 00 00 C0 3F 0A D7 23 3C 0A D7 A3 3C 8F C2 F5 3C EE 69";

    public const string SignedAttitude =
        "FD 1C 01 00 00 FF BE 1E 00 00 40 E2 01 00 CD CC CC 3D CD CC 4C BE 00 00 C0 3F 0A D7 23 3C 0A D7 A3 3C 8F C2 F5 3C "
        + "A9 9B 01 00 E0 6F 9E 75 19 F7 AB 7F 98 EA 3F";

    /// <summary>A TUNNEL whose data is <see cref="SetImageMode"/>.</summary>
    public const string Tunnel =
        "FD 31 00 00 00 01 01 81 01 00 00 00 00 00 2C FD 20 00 00 00 FF BE 4C 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 12 02 01 64 74 B4 5D D1";

    /// <summary>ESC_TELEMETRY_1_TO_4, id 11030.</summary>
    public const string DialectMessage =
        "FD 20 00 00 00 01 01 16 2B 00 40 06 41 06 42 06 43 06 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 FD 13 FE 13 "
        + "FF 13 00 14 A0 F8";

    /// <summary>To 0/0, so that the payload is trimmed to 30 bytes: 50 percent.</summary>
    public const string ArduPilotZoom =
        "FD 1E 00 00 00 01 01 4C 00 00 00 00 00 40 00 00 48 42 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "13 02 65 3D";

    /// <summary>To 0/0: one picture, number 1.</summary>
    public const string ArduPilotCapture =
        "FD 1E 00 00 00 01 01 4C 00 00 00 00 00 00 00 00 00 00 00 00 80 3F 00 00 80 3F 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "D0 07 6B 19";

    /// <summary>100 percent.</summary>
    public const string ZoomAsCommandInt =
        "FD 21 00 00 00 FF BE 4B 00 00 00 00 00 40 00 00 C8 42 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "13 02 01 64 02 58 DC";

    /// <summary>To 0/0, so that the payload is trimmed away.</summary>
    public const string ListParameters = "FD 00 00 00 00 FF BE 41 01 00 8C D0";

    public const string ReadFlip = "FD 08 00 00 00 FF BE 40 01 00 FF FF 01 64 46 4C 49 50 17 A9";

    public const string ReadFirstParameter = "FD 04 00 00 00 FF BE 40 01 00 00 00 01 64 EC F5";

    /// <summary>From 7/1: 33.8567844 S, 70.6482700 W, 612.345 m above the sea and 40.5 m above home.</summary>
    public const string Place = "FD 12 00 00 00 07 01 21 00 00 E8 03 00 00 5C DD D1 EB F4 ED E3 D5 F9 57 09 00 34 9E 69 1A";

    /// <summary>From 7/1: 0.5, -0.5, 0.5, 0.5.</summary>
    public const string Quaternion =
        "FD 14 00 00 00 07 01 1F 00 00 E8 03 00 00 00 00 00 3F 00 00 00 BF 00 00 00 3F 00 00 00 3F 78 8D";

    /// <summary>From 7/1: 2026-12-20T14:05:00Z.</summary>
    public const string Time = "FD 0A 00 00 00 07 01 02 00 00 00 3B 10 3A 11 63 06 00 E8 03 5B 57";

    public const string UnknownTime = "FD 0A 00 00 00 07 01 02 00 00 00 00 00 00 00 00 00 00 E8 03 7B 9A";

    /// <summary>From 7/1 to 7/100: one picture, number 1, with NaN in unused parameters.</summary>
    public const string Px4Capture =
        "FD 20 00 00 00 07 01 4C 00 00 00 00 00 00 00 00 00 00 00 00 80 3F 00 00 80 3F 00 00 C0 7F 00 00 C0 7F 00 00 C0 7F "
        + "D0 07 07 64 CD 38";

    public const string Px4Digicam =
        "FD 20 00 00 00 07 01 4C 00 00 00 00 C0 7F 00 00 C0 7F 00 00 C0 7F 00 00 C0 7F 00 00 80 3F 00 00 C0 7F 00 00 C0 7F "
        + "CB 00 07 64 9F 9D";

    /// <summary>From 255/190 to 1/100: OpenFileRO of /camera.xml, sequence number 5.</summary>
    public const string OpenDefinition =
        "FD 1A 00 00 00 FF BE 6E 00 00 00 01 64 05 00 00 04 0B 00 00 00 00 00 00 00 2F 63 61 6D 65 72 61 2E 78 6D 6C BE 53";

    /// <summary>The payload of a NAK for 255/190: sequence number 8, opcode 16 is unknown.</summary>
    public const string UnknownOpcode = "00 FF BE 08 00 00 81 01 10 00 00 00 00 00 00 07";

    /// <summary>The payload of a STATUSTEXT.</summary>
    public const string TriggerDropped =
        "04 43 61 6D 65 72 61 3A 20 62 75 73 79 2C 20 74 72 69 67 67 65 72 20 64 72 6F 70 70 65 64";

    /// <summary>A whole frame.</summary>
    public const string FirstHeartbeat = "FD 09 00 00 00 01 64 00 00 00 00 00 00 00 1E 08 00 04 03 61 88";

    /// <summary>The payload of a COMMAND_ACK for 1/1.</summary>
    public const string ZoomAccepted = "13 02 00 00 00 00 00 00 01 01";

    /// <summary>This and the next three are payloads without their first four bytes, the time.</summary>
    public const string Information =
        "00 02 00 00 00 00 C0 7F 00 00 C0 7F 00 00 C0 7F 42 10 00 00 80 02 E0 01 02 00 54 68 65 72 6D 61 6C 42 72 69 64 67 "
        + "65 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 76 64 63 6D 64 2D 32 35 36 00 00 00 00 00 00 00 00 00 "
        + "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 6D 66 74 70 3A 2F 2F 63 61 6D 65 72 61 2E 78 6D 6C";

    public const string FullZoom = "00 00 00 C8 42 00 00 C0 7F";

    /// <summary>4,000,000 bytes.</summary>
    public const string EmptyStorage =
        "00 24 74 40 00 00 00 00 00 24 74 40 00 00 00 00 00 00 00 00 01 01 02 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 03";

    public const string IdleCaptureStatus = "00 00 00 00 00 00 00 00 00 24 74 40";

    /// <summary>The payload of a PARAM_EXT_VALUE: index 3 of 7.</summary>
    public const string FlipIsBoth =
        "07 00 03 00 46 4C 49 50 00 00 00 00 00 00 00 00 00 00 00 00 03 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01";

    /// <summary>The payload of a COMMAND_LONG for 7/1.</summary>
    public const string AskForChannels =
        "00 00 82 42 00 50 C3 47 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 FF 01 07 01";
}
