namespace ThermalBridge.Tests.Docs;

internal static class ManualPage
{
    /// <summary>The lines of the first fenced block of a kind under a heading.</summary>
    public static string[] Block(string page, string heading, string kind)
    {
        string[] lines =
        [
            .. File.ReadLines(Repository.PathOf(page))
                .SkipWhile(line => line.TrimStart('#', ' ') != heading)
                .SkipWhile(line => line != "```" + kind)
                .Skip(1)
                .TakeWhile(line => line != "```"),
        ];
        Assert.IsNotEmpty(lines, $"{page}: {heading}");
        return lines;
    }
}
