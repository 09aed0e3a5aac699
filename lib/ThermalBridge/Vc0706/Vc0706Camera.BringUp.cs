namespace ThermalBridge.Vc0706;

// The firmware's "motion" key, which is put in force whenever the camera starts.
public sealed partial class Vc0706Camera
{
    private readonly string _motionKey = "motion";
    private bool _wantsMotion;
    private bool _hasWantedMotion;

    // A camera that nobody has asked to watch is left as it is.
    internal override string? BringUpName => _hasWantedMotion ? _motionKey : null;

    internal void WantMotion(bool isWanted)
    {
        _wantsMotion = isWanted;
        _hasWantedMotion |= isWanted;
    }

    internal override Status BringUp() => WatchMotion(_wantsMotion);
}
