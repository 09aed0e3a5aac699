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
        "FD 20 00 00 00 FF BE 4C 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 12 02 01 64 74 B4";

    public const string SetImageModeForGimbal =
        "FD 20 00 00 00 FF BE 4C 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 12 02 01 9A 6C 52";

    public const string SetImageModeForOtherSystem =
        "FD 20 00 00 00 FF BE 4C 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 12 02 02 64 10 5B";

    public const string SetImageModeV1 =
        "FE 21 00 FF BE 4C 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 12 02 01 64 00 97 42";

    public const string SignedSetImageMode =
        "FD 20 01 00 00 FF BE 4C 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 12 02 01 64 A3 2A 01 00 E0 6F "
        + "9E 75 19 EA 3F CA 6E 30 AA";

    public const string Attitude =
        "FD 1C 00 00 00 01 01 1E 00 00 40 E2 01 00 CD CC CC 3D CD CC 4C BE 00 00 C0 3F 0A D7 23 3C 0A D7 A3 3C 8F C2 F5 3C 6E F4";

    public const string AttitudeV1 =
        "FE 1C 00 01 01 1E 40 E2 01 00 CD CC CC 3D CD CC 4C BE 00 00 C0 3F 0A D7 23 3C 0A D7 A3 3C 8F C2 F5 3C EE 69";

    public const string SignedAttitude =
        "FD 1C 01 00 00 FF BE 1E 00 00 40 E2 01 00 CD CC CC 3D CD CC 4C BE 00 00 C0 3F 0A D7 23 3C 0A D7 A3 3C 8F C2 F5 3C A9 9B 01 00 E0 6F 9E 75 19 F7 "
        + "AB 7F 98 EA 3F";

    /// <summary>A TUNNEL whose data is <see cref="SetImageMode"/>.</summary>
    public const string Tunnel =
        "FD 31 00 00 00 01 01 81 01 00 00 00 00 00 2C FD 20 00 00 00 FF BE 4C 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "00 00 00 00 00 12 02 01 64 74 B4 5D D1";

    /// <summary>ESC_TELEMETRY_1_TO_4, id 11030.</summary>
    public const string DialectMessage =
        "FD 20 00 00 00 01 01 16 2B 00 40 06 41 06 42 06 43 06 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 FD 13 FE 13 FF 13 00 14 A0 F8";

    /// <summary>To 0/0, so that the payload is trimmed to 30 bytes: 50 percent.</summary>
    public const string ArduPilotZoom =
        "FD 1E 00 00 00 01 01 4C 00 00 00 00 00 40 00 00 48 42 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 13 02 65 3D";

    /// <summary>To 0/0: one picture, number 1.</summary>
    public const string ArduPilotCapture =
        "FD 1E 00 00 00 01 01 4C 00 00 00 00 00 00 00 00 00 00 00 00 80 3F 00 00 80 3F 00 00 00 00 00 00 00 00 00 00 00 00 D0 07 6B 19";

    /// <summary>100 percent.</summary>
    public const string ZoomAsCommandInt =
        "FD 21 00 00 00 FF BE 4B 00 00 00 00 00 40 00 00 C8 42 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 13 02 01 64 02 58 DC";

    /// <summary>To 0/0, so that the payload is trimmed away.</summary>
    public const string ListParameters = "FD 00 00 00 00 FF BE 41 01 00 8C D0";

    public const string ReadFlip = "FD 08 00 00 00 FF BE 40 01 00 FF FF 01 64 46 4C 49 50 17 A9";

    public const string ReadFirstParameter = "FD 04 00 00 00 FF BE 40 01 00 00 00 01 64 EC F5";

    /// <summary>A whole frame.</summary>
    public const string FirstHeartbeat = "FD 09 00 00 00 01 64 00 00 00 00 00 00 00 1E 08 00 04 03 61 88";

    /// <summary>The payload of a COMMAND_ACK for 1/1.</summary>
    public const string ZoomAccepted = "13 02 00 00 00 00 00 00 01 01";

    /// <summary>This and the next three are payloads without their first four bytes, the time.</summary>
    public const string Information =
        "00 01 00 00 00 00 C0 7F 00 00 C0 7F 00 00 C0 7F 42 10 00 00 00 01 C0 00 00 00 54 68 65 72 6D 61 6C 42 72 69 64 67 65 00 00 00 00 00 00 00 00 00 "
        + "00 00 00 00 00 00 00 00 00 00 76 64 63 6D 64 2D 32 35 36";

    public const string FullZoom = "00 00 00 C8 42 00 00 C0 7F";

    /// <summary>4,000,000 bytes.</summary>
    public const string EmptyStorage =
        "00 24 74 40 00 00 00 00 00 24 74 40 00 00 00 00 00 00 00 00 01 01 02 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "00 00 00 00 00 00 00 00 03";

    public const string IdleCaptureStatus = "00 00 00 00 00 00 00 00 00 24 74 40";

    /// <summary>The payload of a PARAM_EXT_VALUE: index 3 of 7.</summary>
    public const string FlipIsBoth =
        "07 00 03 00 46 4C 49 50 00 00 00 00 00 00 00 00 00 00 00 00 03 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        + "00 00 00 00 01";

    /// <summary>The payload of a COMMAND_LONG for 7/1.</summary>
    public const string AskForChannels = "00 00 82 42 00 50 C3 47 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 FF 01 07 01";
}
