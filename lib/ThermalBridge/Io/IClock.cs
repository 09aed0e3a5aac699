namespace ThermalBridge;

/// <summary>The time source. Every wait in the library goes through it.</summary>
public interface IClock
{
    /// <summary>Monotonic milliseconds. The value wraps, so compare times only by subtracting them.</summary>
    int NowMs { get; }

    /// <summary>Lets about a millisecond pass. It may do other work meanwhile, but must not call a driver.</summary>
    void Idle();

    /// <summary>One step of a busy wait that cannot afford <see cref="Idle"/>. It neither sleeps nor does other work.</summary>
    void Spin();
}
