namespace ThermalBridge.Simulation;

/// <summary>
/// A way in which a real device may differ from the plainest reading of its manual. A name that begins with a device is
/// that device's alone. Any of a device's quirks can be combined; where two contradict each other, the earlier one holds.
/// </summary>
public enum Quirk
{
    /// <summary>Each reply is late: by 300 ms from a core on a UART, and otherwise by 150 ms.</summary>
    SlowReplies,

    /// <summary>Each request comes back, as through a two-wire RS-485 adapter.</summary>
    EchoesRequests,

    /// <summary>Each reply stops twice, for 40 ms.</summary>
    RepliesInParts,

    /// <summary>Stray bytes, the start of a frame among them, come before each reply.</summary>
    NoiseBetweenReplies,

    /// <summary>A setting reads back only 80 ms, or two frames, after its acknowledgement.</summary>
    AppliesLate,

    /// <summary>Starting takes 300 ms, so a restart can pass between two pings.</summary>
    BootsQuickly,

    /// <summary>Starting takes 4 s longer, or for the camera 3.5 s.</summary>
    BootsSlowly,

    /// <summary>It has the digital zoom that the manual does not mention.</summary>
    Tm5xHasZoom,

    /// <summary>It obeys writes without answering them, and ignores the ready query.</summary>
    Tm5xAnswersOnlyReads,

    /// <summary>A command that it lacks gets silence instead of an error.</summary>
    Tm5xIgnoresUnknownCommands,

    /// <summary>It answers the ready query with an error.</summary>
    Tm5xRefusesReadyQuery,

    /// <summary>It is silent for the first half second of a start.</summary>
    Tm5xStartsSilently,

    /// <summary>It answers reads, with its stored values, while it is loading.</summary>
    Tm5xReadsWhileLoading,

    /// <summary>It sends its temperature, unasked, before each reply.</summary>
    Lgc6122SendsUnaskedFrames,

    /// <summary>It acknowledges contrast as command 21, not 20.</summary>
    Lgc6122AcknowledgesContrastAs21,

    /// <summary>Its running time comes high byte first.</summary>
    Lgc6122UptimeHighByteFirst,

    /// <summary>A factory reset leaves the baud rate alone.</summary>
    Lgc6122ResetKeepsRate,

    /// <summary>A restart is not acknowledged.</summary>
    Astir2RestartsWithoutReply,

    /// <summary>A save or a change to the bad pixel list is acknowledged when its work is over.</summary>
    Astir2AnswersAfterFlashWork,

    /// <summary>Zoom mode 1 reads back as 0.</summary>
    Astir2ReportsNoZoomAsZero,

    /// <summary>Outside manual mode, the contrast bias reads as a value that moves with the scene.</summary>
    Astir2MovesContrastBias,

    /// <summary>A line with parameters needs the space that table 8 shows before its CR.</summary>
    Astir2WantsSpaceBeforeCr,

    /// <summary>A space before the CR counts as one more parameter.</summary>
    Astir2RefusesSpaceBeforeCr,

    /// <summary>"abp detect" and "abp erase" take two parameters, as in table 8.</summary>
    Astir2AbpTakesTwoParameters,

    /// <summary>A line may have 20 characters, which a zoom window can exceed.</summary>
    Astir2ShortLineBuffer,

    /// <summary>It does not listen until its last reply has left.</summary>
    Astir2DeafWhileReplying,

    /// <summary>Reply lines end in a bare CR.</summary>
    Astir2RepliesEndInCr,

    /// <summary>Errors are worded otherwise than in the manual.</summary>
    Astir2OtherErrorWording,

    /// <summary>A prompt follows each reply.</summary>
    Astir2ShowsPrompt,

    /// <summary>It prints a line of text when it has started.</summary>
    Astir2PrintsBanner,

    /// <summary>"read config" gives a line of text instead of the block.</summary>
    Astir2ConfigIsText,

    /// <summary>The block ends with its last register.</summary>
    Astir2ConfigHasNoTrailer,

    /// <summary>The block ends in decimal 13 and 10, which are CR and LF.</summary>
    Astir2ConfigEndsInCrLf,

    /// <summary>Done follows the block.</summary>
    Astir2ConfigEndsWithDone,

    /// <summary>The block's reserved bytes differ each time.</summary>
    Astir2ConfigHasLiveReservedBytes,

    /// <summary>The block's magic number and pairs come high byte first.</summary>
    Astir2ConfigHighByteFirst,

    /// <summary>The block's pairs have the other byte order than its magic number.</summary>
    Astir2PairsInOtherOrder,

    /// <summary>No Done follows the text of "read info".</summary>
    Astir2InfoWithoutDone,

    /// <summary>That text gives only the sensor's part name, such as PICO640.</summary>
    Astir2InfoNamesPartOnly,

    /// <summary>The header's fields go high byte first.</summary>
    Astir2SpiBigEndianFields,

    /// <summary>The checksum adds the body's words high byte first.</summary>
    Astir2SpiBigEndianWords,

    /// <summary>The checksum is cut to 16 bits.</summary>
    Astir2SpiShortChecksum,

    /// <summary>The bytes of a response that the manual does not define are not zero.</summary>
    Astir2SpiFillsUnusedBytes,

    /// <summary>READY waits for the start of the next frame.</summary>
    Astir2SpiAnswersAtFrameStart,

    /// <summary>It does not acknowledge on I2C while it works.</summary>
    VdcmdDeafWhileBusy,

    /// <summary>Each command's status goes 01, 02, 00.</summary>
    VdcmdShowsInterimFailure,

    /// <summary>It answers 0 when asked for its palette.</summary>
    VdcmdHidesPalette,

    /// <summary>Its command buffer reads as zeros, so that cannot show a restart.</summary>
    VdcmdHidesCommandBuffer,

    /// <summary>A zoom step past 1.0 is ignored instead of being cut short.</summary>
    VdcmdIgnoresZoomPastUnity,

    /// <summary>The question that tells the two families apart ends in status 0E.</summary>
    VdcmdFailsFamilyProbe,

    /// <summary>It reboots after a restore command.</summary>
    VdcmdRebootsAfterRestore,

    /// <summary>The shutter stays still until the host has enabled its control.</summary>
    VdcmdBootsWithShutterLocked,

    /// <summary>The video cannot be started while it runs.</summary>
    VdcmdRefusesSecondStart,

    /// <summary>The video starts only at the sensor's own size.</summary>
    VdcmdRefusesOtherFormats,

    /// <summary>Without video a measurement gives zeros instead of failing.</summary>
    VdcmdMeasuresZeroWithoutVideo,

    /// <summary>For a second after the video's start, measurements give zeros and frames are invalid.</summary>
    VdcmdWarmsUp,

    /// <summary>A 2 MP clone, with its larger sizes and faster rates.</summary>
    Vc0706IsClone,

    /// <summary>After a stop, the picture's length is 0 for 600 ms.</summary>
    Vc0706EncodesSlowly,

    /// <summary>A stop is acknowledged after 600 ms.</summary>
    Vc0706AcknowledgesStopLate,

    /// <summary>Only frame control code 2 resumes it.</summary>
    Vc0706ResumesOnlyOnCode2,

    /// <summary>Only the boot text answers a reset.</summary>
    Vc0706ResetsWithoutReply,

    /// <summary>It ignores the version, motion and set-port commands.</summary>
    Vc0706IgnoresOptionalCommands,

    /// <summary>It answers those three with the text "error".</summary>
    Vc0706SaysError,

    /// <summary>It does not answer a read of its memories.</summary>
    Vc0706IgnoresReadData,

    /// <summary>Zero bytes follow the JPEG's end.</summary>
    Vc0706PadsImage,
}
