namespace ThermalBridge.Simulation;

// Where real cores may differ from each other, and the faults that a test can inject.
internal sealed partial class SimulatedVdcmd
{
    public const int NoOverride = -1;

    /// <summary>The core does not acknowledge while it works, instead of reporting busy.</summary>
    public bool IsDeafWhileBusy { get; set; }

    /// <summary>For this long between busy and its verdict, each command shows status 02.</summary>
    public int InterimFailureMs { get; set; }

    /// <summary>The least time that any command takes.</summary>
    public int ShortestCommandMs { get; set; }

    /// <summary>The core answers 0 when asked for its palette.</summary>
    public bool HidesPalette { get; set; }

    /// <summary>The header in the command buffer reads as zeros, so it cannot show a restart.</summary>
    public bool HidesCommandBuffer { get; set; }

    /// <summary>A zoom step past 1.0 is ignored, instead of being cut short. The manual does not say which a core does.</summary>
    public bool IgnoresZoomPastUnity { get; set; }

    /// <summary>On either family, the question for the detector's temperature ends in status 0E.</summary>
    public bool FailsFamilyProbe { get; set; }

    /// <summary>The core reboots just after each restore command, as firmware 3.6 to 3.9 is said to.</summary>
    public bool RebootsAfterRestore { get; set; }

    /// <summary>After each boot the shutter stays still until the host has enabled its control.</summary>
    public bool BootsWithShutterLocked { get; set; }

    /// <summary>The video cannot be started while it runs.</summary>
    public bool RefusesSecondStart { get; set; }

    /// <summary>The video starts only at the sensor's own size.</summary>
    public bool RefusesOtherFormats { get; set; }

    /// <summary>Without video a measurement succeeds and gives zeros, instead of failing.</summary>
    public bool MeasuresZeroWithoutVideo { get; set; }

    /// <summary>For how long after the video's start measurements give zeros, and frames are invalid.</summary>
    public int WarmUpMs { get; set; }

    /// <summary>The chip could not load its firmware: it has a signature and a status, but knows no command.</summary>
    public bool IsInRomMode { get; set; }

    /// <summary>A line is held low: each transfer takes <see cref="StuckTransferMs"/> and fails.</summary>
    public bool IsStuck { get; set; }

    /// <summary>20 on an STM32, up to 1000 on an ESP32.</summary>
    public int StuckTransferMs { get; set; } = 20;

    /// <summary>
    /// The type and sub-command, such as 0x0EC4, for which the three "next" faults wait. Otherwise they strike any command
    /// but the one that enables the shutter, which only prepares another.
    /// </summary>
    public int NextCommand { get; set; } = NoOverride;

    /// <summary>How long the next command takes, in place of its usual time.</summary>
    public int NextDurationMs { get; set; } = NoOverride;

    /// <summary>For how long the next command leaves the core without an acknowledge.</summary>
    public int NextDeafMs { get; set; }

    /// <summary>The status in which the next command ends without being carried out. 0 claims success.</summary>
    public int NextStatus { get; set; } = NoOverride;

    /// <summary>The type and sub-command of the next command that loses power while it runs.</summary>
    public int RestartsDuring { get; set; } = NoOverride;

    /// <summary>Counts transfers down. The one that takes it to 0 is not acknowledged and has no effect.</summary>
    public int TransfersUntilNack { get; set; }

    /// <summary>Counts transfers down. The one that takes it to 0 has its effect, but the master sees it fail.</summary>
    public int TransfersUntilLostAck { get; set; }

    /// <summary>How many of the next replies read as all ones.</summary>
    public int RepliesToGarble { get; set; }

    /// <summary>The core ignores its bus for a while and loses nothing, as during its own automatic shutter.</summary>
    public void Pause(int durationMs) => _deafUntilUs = Time.NowUs + (durationMs * 1000L);
}
