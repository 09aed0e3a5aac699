namespace ThermalBridge;

/// <summary>A clock on a chip that saves power only in sleeps too long for <see cref="IClock.Idle"/>.</summary>
public interface IRestingClock
{
    /// <summary>Sleeps for up to 10 ms. It is for a loop that has nothing to do and awaits no reply.</summary>
    void Rest();
}
