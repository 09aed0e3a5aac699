namespace ThermalBridge.AllocationGate;

/// <param name="Method">The method that allocates, as Type.Method.</param>
/// <param name="Kind">How it allocates.</param>
/// <param name="Detail">The type, text or callee concerned.</param>
/// <param name="Source">The file and line.</param>
internal sealed record Violation(string Method, Kind Kind, string Detail, string Source)
{
    public override string ToString() => $"{Source}: {Method}: {Kind} {Detail}";
}
