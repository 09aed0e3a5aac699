namespace ThermalBridge.Vc0706;

/// <summary>What a <see cref="Connection"/> is waiting for. After <see cref="Drain"/>, that is a reply.</summary>
internal enum ConnectionStage
{
    Idle,
    Drain,
    Search,
    Check,
    ChangeRate,
    ProveNewRate,
    RevertRate,
    ProveOldRate,
    StartDetector,
    NoticesOn,
    NoticesOff,
    ResumeByManual,
    Resume,
}
