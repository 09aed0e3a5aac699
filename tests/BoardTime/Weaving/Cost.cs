namespace ThermalBridge.BoardTime;

/// <summary>
/// Work for the interpreter, and the time that it is modelled to take. docs/measurements.md has the rates' origin.
/// </summary>
internal readonly record struct Cost(long Instructions, long Calls, long Objects)
{
    public const string Rates = "1.5 µs an IL instruction, 35 µs a call, 54 µs an object";

    public long Nanoseconds => (Instructions * 1500) + (Calls * 35_000) + (Objects * 54_000);

    public static Cost operator +(Cost left, Cost right) =>
        new(left.Instructions + right.Instructions, left.Calls + right.Calls, left.Objects + right.Objects);

    public static Cost operator -(Cost left, Cost right) =>
        new(left.Instructions - right.Instructions, left.Calls - right.Calls, left.Objects - right.Objects);
}
