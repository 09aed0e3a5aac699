namespace ThermalBridge.Doubles;

/// <summary>What input that arrives inside a read does to upstream's receive ring, until the port is reopened.</summary>
internal enum RingFault
{
    /// <summary>It came as the ring was emptied. Each later message loses its first byte and gains a stale last one.</summary>
    Skewed,

    /// <summary>It came as the count was lowered. The last byte of each later message is held back.</summary>
    CountLow,
}
