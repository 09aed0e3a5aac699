namespace ThermalBridge.Tests;

/// <summary>Assertions that the two test frameworks do not share.</summary>
internal static class Expect
{
    public static void Ok(Status actual, string context = "") => Is(Status.Ok, actual, context);

    public static void Is(Status expected, Status actual, string context = "") => Assert.AreEqual((int)expected, (int)actual, "status " + context);

    public static void Contains(string part, string text) => That(text.IndexOf(part) >= 0, "'" + part + "' is not in: " + text);

    public static void Lacks(string part, string text) => That(text.IndexOf(part) < 0, "'" + part + "' is in: " + text);

    public static void StartsWith(string start, string text) => That(text.IndexOf(start) == 0, "'" + start + "' does not begin: " + text);

    public static void Between(long minimum, long maximum, long actual, string what) =>
        That(actual >= minimum && actual <= maximum, what + " is " + actual.ToString() + ", not " + minimum.ToString() + ".." + maximum.ToString());

    public static void That(bool condition, string message) => Assert.IsTrue(condition, message);
}
