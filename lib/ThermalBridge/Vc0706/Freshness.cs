namespace ThermalBridge.Vc0706;

/// <summary>How far a <see cref="Pull"/> has come in telling a picture from the last one of the same length.</summary>
internal enum Freshness
{
    Unchecked,

    /// <summary>It starts as the last did, and is being read to its end.</summary>
    Comparing,

    Fresh,

    /// <summary>It was the same, so the camera has been resumed with the other code and stopped again.</summary>
    OtherCodeTried,
}
