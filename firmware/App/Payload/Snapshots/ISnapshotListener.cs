namespace ThermalBridge.App.Payload;

/// <summary>Hears of every image for storage, whoever asked for it, and of every one that failed or was refused.</summary>
internal interface ISnapshotListener
{
    void SnapshotEnded(Status result);
}
