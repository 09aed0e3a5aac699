using System;

namespace ThermalBridge;

/// <summary>An input that tells of its edges, so that it need not be polled while nothing happens.</summary>
public interface IWatchedInput
{
    /// <summary>Names the one listener. It runs on another thread, after the input has taken the edge into account.</summary>
    void Watch(Action onEdge);
}
