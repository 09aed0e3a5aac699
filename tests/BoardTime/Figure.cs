namespace ThermalBridge.BoardTime;

/// <summary>One row of the report.</summary>
internal sealed record Figure(BoardModel Board, string Name, string Value, string Target, bool IsMet)
{
    public static Figure AtMost(BoardModel board, string name, double value, double limit, string unit = "") =>
        new(board, name, Format(value, unit), $"at most {Format(limit, unit)}", value <= limit);

    public static Figure AtLeast(BoardModel board, string name, double value, double limit, string unit = "") =>
        new(board, name, Format(value, unit), $"at least {Format(limit, unit)}", value >= limit);

    public static Figure Holds(BoardModel board, string name, bool holds) => new(board, name, holds ? "yes" : "no", "yes", holds);

    public static Figure WithoutTarget(BoardModel board, string name, double value, string unit = "") =>
        new(board, name, Format(value, unit), "", IsMet: true);

    private static string Format(double value, string unit) => (value switch
    {
        < 10 => $"{value:0.###} {unit}",
        < 100 => $"{value:0.#} {unit}",
        _ => $"{value:#,0} {unit}",
    }).TrimEnd();
}
