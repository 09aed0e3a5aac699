namespace ThermalBridge.Vc0706;

/// <summary>What a <see cref="Connection"/> does next, in order.</summary>
internal enum ConnectionStage
{
    Probe,
    ChangeRate,
    StartDetector,
    RestoreSettings,
    SetNotices,
    Resume,
    AwaitResume,
    Ready,
}
