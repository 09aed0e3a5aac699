namespace ThermalBridge.Desktop.Ui;

/// <summary>A command's detail and trace lines, and its "ok" or "err" line.</summary>
internal sealed record ConsoleReply(IReadOnlyList<string> Lines, string Final)
{
    public static bool IsFinal(string line) => line is "ok" or ['o', 'k', ' ', ..] or ['e', 'r', 'r', ' ', ..];

    /// <summary>An error of the link's own, in the console's form.</summary>
    public static ConsoleReply Failure(string code, string message) => new([], $"err {code} {message}");
}
