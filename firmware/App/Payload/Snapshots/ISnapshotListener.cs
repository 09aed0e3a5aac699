namespace ThermalBridge.App.Payload;

/// <summary>Hears of every snapshot for storage, whoever asked for it.</summary>
internal interface ISnapshotListener
{
    void SnapshotEnded(Status result);
}
